import { LoadingLayout } from '@scrollwork/react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useCallback, useLayoutEffect, useRef } from 'react';
import { type Folder, isStarred, isUnread, type Mailbox } from '../mail/mailbox';
import type { Connection } from '../mail/use-connection';
import { estimateHeight, type MessageActions, MessageRow } from './message-row';

interface FolderPageProps {
  folder: Folder;
  ids: readonly number[];
  query: string;
  mailbox: Mailbox;
  connection: Connection;
  actions: MessageActions;
}

/** Rows beyond each edge. They are what there is to scroll through while a search blocks the page. */
const OVERSCAN = 12;

const WHEN_EMPTY: Record<Folder, { title: string; message: string }> = {
  Inbox: { title: 'All done', message: 'Pull down to check for more.' },
  Starred: { title: 'No stars', message: 'Star a message to keep it here.' },
  Sent: { title: 'Nothing sent', message: 'What you write stays in this tab, and goes nowhere.' },
  Archive: { title: 'Nothing archived', message: 'Swipe a message to the right, or press Delete on it.' },
};

/** One page of the pager: a scroller with a virtual list, or with the reason that there is none. */
export function FolderPage({ folder, ids, query, mailbox, connection, actions }: FolderPageProps): ReactNode {
  const page = useRef<HTMLElement>(null);
  const list = useRef<HTMLOListElement>(null);
  const virtualizer = useVirtualizer({
    count: ids.length,
    getScrollElement: () => page.current,
    getItemKey: useCallback((index: number) => ids[index] as number, [ids]),
    estimateSize: (index) => estimateHeight(ids[index] as number),
    overscan: OVERSCAN,
    // The list starts below the runway that the bar scrolls through.
    scrollMargin: list.current?.offsetTop ?? 0,
  });

  // A search that changes the list starts it from the top. One that does not leaves the user's place alone.
  const shown = useRef({ query, count: ids.length });
  useLayoutEffect(() => {
    if (shown.current.query !== query && shown.current.count !== ids.length) page.current?.scrollTo({ top: 0 });
    shown.current = { query, count: ids.length };
  }, [query, ids.length]);

  const { status } = connection;
  const isEmpty = status.view === 'content' && ids.length === 0;
  const data = query ? { title: 'No matches', message: `Nothing in ${folder} has “${query}”.` } : WHEN_EMPTY[folder];
  const items = status.view === 'content' ? virtualizer.getVirtualItems() : [];

  return (
    <section ref={page} id={folder.toLowerCase()} className="folder">
      <LoadingLayout {...(isEmpty ? { view: 'empty', data } : status)} onReload={connection.reload}>
        <ol ref={list} className="messages" style={{ height: virtualizer.getTotalSize() }}>
          {items.map(({ index, start }) => {
            const id = ids[index] as number;
            return (
              <li
                key={id}
                ref={virtualizer.measureElement}
                data-index={index}
                aria-posinset={index + 1}
                aria-setsize={ids.length}
                style={{ top: start - virtualizer.options.scrollMargin }}
              >
                <MessageRow
                  id={id}
                  sent={mailbox.sent}
                  unread={isUnread(mailbox.remarked, id)}
                  starred={isStarred(mailbox.restarred, id)}
                  archived={folder === 'Archive'}
                  actions={actions}
                />
              </li>
            );
          })}
        </ol>
      </LoadingLayout>
    </section>
  );
}
