import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useCallback, useDeferredValue, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Folder, isStarred, isUnread, type Mailbox } from '../mail/mailbox';
import { estimateHeight, type MessageActions, MessageRow } from './message-row';

/** What a folder shows, and what can be done with it. */
export interface MessageListProps {
  folder: Folder;
  ids: readonly number[];
  mailbox: Mailbox;
  /** The message that is in the reader. */
  reading: number | undefined;
  actions: MessageActions;
}

/** Rows beyond each edge. They are what there is to scroll through while a search blocks the page. */
const OVERSCAN = 12;

/** Pixels. The search field can return over this much of the scroller's top. */
const UNDER_TOOLBAR = 64;

/** A virtual list in `scroller`. Tab stops at one row that is in view, and the arrow and page keys lead to the others. */
export function MessageList({
  scroller,
  hidden,
  folder,
  ids,
  mailbox,
  reading,
  actions,
}: MessageListProps & { scroller: HTMLElement; hidden: boolean }): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const [focused, setFocused] = useState({ id: 0, index: 0 });
  // When a row goes, the one that takes its place stands in for it.
  const focusedIndex = useMemo(
    () => (ids.includes(focused.id) ? ids.indexOf(focused.id) : Math.min(focused.index, ids.length - 1)),
    [ids, focused],
  );
  // True for the one render in which new mail joins the list.
  const isMailArriving = useDeferredValue(mailbox.received) !== mailbox.received;
  // The list starts below the runway that the bar scrolls through.
  const scrollMargin = list.current?.offsetTop ?? 0;

  const virtualizer = useVirtualizer({
    count: ids.length,
    getScrollElement: () => scroller,
    getItemKey: useCallback((index: number) => ids[index] as number, [ids]),
    estimateSize: (index) => estimateHeight(ids[index] as number),
    overscan: OVERSCAN,
    scrollMargin,
    // New mail shows at the top. Further down, the rows in view stay where they are.
    anchorTo: isMailArriving && scroller.scrollTop > scrollMargin ? 'end' : 'start',
    // The focused row stays in the document, however far the list scrolls.
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), focusedIndex])].sort((a, b) => a - b),
      [focusedIndex],
    ),
  });

  // Hidden rows would be measured as having no height.
  const items = hidden ? [] : virtualizer.getVirtualItems();
  const top = virtualizer.scrollOffset ?? 0;
  const bottom = top + (virtualizer.scrollRect?.height ?? 0);
  const inView = items.filter(({ start, end }) => end > top && start < bottom);
  const tabStop =
    inView.find(({ index }) => index === focusedIndex) ??
    inView.find(({ start }) => start >= top + Math.min(top, UNDER_TOOLBAR)) ??
    inView[0];

  function moveFocus(event: KeyboardEvent): void {
    const page = Math.max(1, inView.length - 1);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity };
    const step = steps[event.key as keyof typeof steps];
    if (!step || event.altKey) return;
    event.preventDefault();
    const index = Math.min(ids.length - 1, Math.max(0, focusedIndex + step));
    flushSync(() => setFocused({ id: ids[index] as number, index }));
    const item = list.current?.querySelector(`[data-index="${index}"]`);
    item?.querySelector('button')?.focus({ preventScroll: true });
    item?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <ol
      ref={list}
      className="messages"
      data-gliding={!isMailArriving || undefined}
      style={{ height: virtualizer.getTotalSize() }}
      onKeyDown={moveFocus}
    >
      {items.map(({ index, start }) => {
        const id = ids[index] as number;
        return (
          <li
            key={id}
            ref={virtualizer.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={ids.length}
            style={{ top: start - scrollMargin }}
            onFocus={() => setFocused({ id, index })}
          >
            <MessageRow
              {...{ id, folder, actions }}
              sent={mailbox.sent}
              unread={isUnread(mailbox.remarked, id)}
              starred={isStarred(mailbox.restarred, id)}
              current={id === reading}
              tabIndex={index === tabStop?.index ? 0 : -1}
            />
          </li>
        );
      })}
    </ol>
  );
}
