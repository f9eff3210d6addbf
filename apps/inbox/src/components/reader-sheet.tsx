import {
  mdiArchiveArrowDownOutline,
  mdiArchiveArrowUpOutline,
  mdiArrowLeft,
  mdiClose,
  mdiEmailOutline,
  mdiPaperclip,
} from '@mdi/js';
import { layoutProps, Sheet } from '@scrollwork/react';
import { type ReactNode, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { Message } from '../mail/message';
import { Avatar } from './avatar';
import { Icon, IconButton } from './icon';
import type { MessageActions } from './message-row';

interface ReaderSheetProps {
  /** Without one, the sheet is closed. */
  message: Message | undefined;
  archived: ReadonlySet<number>;
  actions: MessageActions;
  onClose(): void;
}

const WHEN = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

/** From this width, page.css keeps room for the reader beside the list. */
const WIDE = matchMedia('(width >= 1000px)');

function watchWidth(onChange: () => void): () => void {
  WIDE.addEventListener('change', onChange);
  return () => WIDE.removeEventListener('change', onChange);
}

/** A whole message: in a panel beside the list on a wide window, and otherwise in a modal sheet over it. */
export function ReaderSheet({ message: wanted, archived, actions, onClose }: ReaderSheetProps): ReactNode {
  const isWide = useSyncExternalStore(watchWidth, () => WIDE.matches);
  // The last message stays while the sheet slides out.
  const [message, setMessage] = useState(wanted);
  if (wanted && wanted.id !== message?.id) setMessage(wanted);
  const isArchived = message !== undefined && archived.has(message.id);

  const closeAfter = (action: (id: number) => void) => (): void => {
    if (!wanted) return;
    action(wanted.id);
    onClose();
  };

  return (
    <Sheet
      modal={!isWide}
      id="reader"
      aria-label="Message"
      role={isWide ? 'complementary' : undefined}
      open={wanted !== undefined}
      onOpenChange={onClose}
      {...layoutProps({ layoutBehavior: 'side-sheet', draggable: !isWide })}
    >
      <div className="reader">
        <div className="actions">
          <IconButton path={isWide ? mdiClose : mdiArrowLeft} label={isWide ? 'Close' : 'Back'} onClick={onClose} />
          {message && message.id > 0 && (
            <>
              <IconButton
                path={mdiEmailOutline}
                label="Mark unread"
                onClick={closeAfter((id) => actions.setUnread(id, true))}
              />
              <button
                type="button"
                className="button"
                onClick={closeAfter((id) => actions.setArchived(id, !isArchived))}
              >
                <Icon path={isArchived ? mdiArchiveArrowUpOutline : mdiArchiveArrowDownOutline} />
                {isArchived ? 'To Inbox' : 'Archive'}
              </button>
            </>
          )}
        </div>
        {message && <Letter message={message} />}
      </div>
    </Sheet>
  );
}

function Letter({ message }: { message: Message }): ReactNode {
  const article = useRef<HTMLElement>(null);
  // A sheet starts at the top each time that it opens. Beside the list, it stays open from one message to the next.
  useLayoutEffect(() => void article.current?.scrollTo(0, 0), [message.id]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: keys scroll it
    <article ref={article} tabIndex={0} aria-labelledby="subject">
      <h2 id="subject">{message.subject}</h2>
      <div className="sender">
        <Avatar message={message} />
        <b>{message.name}</b>
        <small>
          {message.address}
          <br />
          {WHEN.format(message.time)}
        </small>
      </div>
      <p>{message.body}</p>
      {message.attachment && (
        <span className="attachment">
          <Icon path={mdiPaperclip} />
          {message.attachment}
        </span>
      )}
    </article>
  );
}
