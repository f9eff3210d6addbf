import { mdiArchiveArrowDownOutline, mdiArchiveArrowUpOutline, mdiArrowLeft, mdiPaperclip } from '@mdi/js';
import { layoutProps, Sheet } from '@scrollwork/react';
import type { ReactNode } from 'react';
import type { Message } from '../mail/message';
import { Avatar } from './avatar';
import { Icon, IconButton } from './icon';

interface ReaderSheetProps {
  /** It stays while the sheet slides out. */
  message: Message | undefined;
  open: boolean;
  archived: boolean;
  onClose(): void;
  onArchive(id: number, archived: boolean): void;
}

const WHEN = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

/** A modal side sheet with a whole message. */
export function ReaderSheet({ message, open, archived, onClose, onArchive }: ReaderSheetProps): ReactNode {
  return (
    <Sheet
      modal
      id="reader"
      aria-label="Message"
      state={open ? 'expanded' : 'hidden'}
      onStateChange={(state) => state === 'hidden' && onClose()}
      {...layoutProps({ layoutBehavior: 'side-sheet' })}
    >
      <article className="reader">
        <div className="actions">
          <IconButton path={mdiArrowLeft} label="Back" onClick={onClose} />
          {message && message.id > 0 && (
            <button
              type="button"
              className="button"
              onClick={() => {
                // A second click, while it slides out, would move the message back.
                if (open) onArchive(message.id, !archived);
                onClose();
              }}
            >
              <Icon path={archived ? mdiArchiveArrowUpOutline : mdiArchiveArrowDownOutline} />
              {archived ? 'Move to Inbox' : 'Archive'}
            </button>
          )}
        </div>
        {message && (
          <>
            <h2>{message.subject}</h2>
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
          </>
        )}
      </article>
    </Sheet>
  );
}
