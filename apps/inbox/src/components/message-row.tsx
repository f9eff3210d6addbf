import {
  mdiArchiveOutline,
  mdiEmailOpenOutline,
  mdiEmailOutline,
  mdiInboxArrowDownOutline,
  mdiPaperclip,
  mdiStar,
  mdiStarOutline,
} from '@mdi/js';
import { layoutProps } from '@scrollwork/react';
import { type KeyboardEvent, memo, type ReactNode, type SyntheticEvent } from 'react';
import { type Mailbox, messageOf } from '../mail/mailbox';
import { outlineOf } from '../mail/message';
import { Avatar } from './avatar';
import { Icon, IconButton } from './icon';

/** What the user can do to a message. */
export interface MessageActions {
  open(id: number): void;
  star(id: number): void;
  setUnread(id: number, unread: boolean): void;
  setArchived(id: number, archived: boolean): void;
}

interface MessageRowProps {
  id: number;
  sent: Mailbox['sent'];
  unread: boolean;
  starred: boolean;
  archived: boolean;
  actions: MessageActions;
}

const TIME = new Intl.DateTimeFormat('en', { timeStyle: 'short' });
const DATE = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });
const DAY_MS = 86_400_000;

/** Pixels, as list.css has them at the default font size. */
const HEIGHTS = { bare: 68, line: 20, attachment: 34 };

/** How tall a row is likely to be, for the virtualizer to use until it has measured it. */
export function estimateHeight(id: number): number {
  const { lines, hasAttachment } = outlineOf(id);
  return HEIGHTS.bare + lines * HEIGHTS.line + (hasAttachment ? HEIGHTS.attachment : 0);
}

/** The row is about to go, and would take the keyboard's place in the list with it. */
function passFocusOn(row: HTMLElement): void {
  const item = row.closest('li');
  const neighbour = item?.nextElementSibling ?? item?.previousElementSibling;
  (neighbour?.querySelector('button') ?? row.closest('section'))?.focus({ preventScroll: true });
}

/** One message. A received one has actions on both sides, and a full swipe runs them. */
export const MessageRow = memo(({ id, sent, unread, starred, archived, actions }: MessageRowProps): ReactNode => {
  const message = messageOf(sent, id);
  const isReceived = id > 0;

  const archive = ({ currentTarget }: SyntheticEvent<HTMLElement>): void => {
    if (currentTarget.closest('li')?.contains(document.activeElement)) passFocusOn(currentTarget);
    actions.setArchived(id, !archived);
  };
  const archiveByKey = (event: KeyboardEvent<HTMLElement>): void => {
    if (isReceived && !event.repeat && /^(Delete|Backspace)$/.test(event.key)) archive(event);
  };

  return (
    <div {...layoutProps({ layoutBehavior: isReceived ? 'swipe-actions' : null })}>
      <div className="message" data-id={id} data-unread={unread || undefined} onKeyDownCapture={archiveByKey}>
        <button type="button" className="message-open" onClick={() => actions.open(id)}>
          <Avatar message={message} />
          <span className="message-name">{message.name}</span>
          <span className="message-time">
            {(Date.now() - message.time < DAY_MS ? TIME : DATE).format(message.time)}
          </span>
          <span className="message-subject">{message.subject}</span>
          <span className="message-preview" data-lines={message.lines}>
            {message.body}
          </span>
          {message.attachment && (
            <span className="attachment">
              <Icon path={mdiPaperclip} />
              {message.attachment}
            </span>
          )}
        </button>
        {isReceived && (
          <IconButton
            path={starred ? mdiStar : mdiStarOutline}
            label="Star"
            aria-pressed={starred}
            onClick={() => actions.star(id)}
          />
        )}
      </div>
      {isReceived && (
        <>
          <div {...layoutProps({ swipeActions: 'start' })}>
            <button type="button" className="action archive" onClick={archive}>
              <Icon path={archived ? mdiInboxArrowDownOutline : mdiArchiveOutline} />
              {archived ? 'To Inbox' : 'Archive'}
            </button>
          </div>
          <div {...layoutProps({ swipeActions: 'end' })}>
            <button type="button" className="action" onClick={() => actions.setUnread(id, !unread)}>
              <Icon path={unread ? mdiEmailOpenOutline : mdiEmailOutline} />
              {unread ? 'Mark read' : 'Mark unread'}
            </button>
          </div>
        </>
      )}
    </div>
  );
});
