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
import { type Folder, type Mailbox, messageOf } from '../mail/mailbox';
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
  folder: Folder;
  sent: Mailbox['sent'];
  unread: boolean;
  starred: boolean;
  /** It is the one in the reader. */
  current: boolean;
  tabIndex: number;
  actions: MessageActions;
}

/** Rows have actions only on a side where the pager has no further page, so a swipe toward a folder always leads there. */
const SIDE_FOR_ACTIONS: Partial<Record<Folder, 'start' | 'end'>> = { Inbox: 'start', Archive: 'end' };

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
function passFocusOn(control: HTMLElement): void {
  const item = control.closest('li');
  if (!item?.contains(document.activeElement)) return;
  const neighbour = item.nextElementSibling ?? item.previousElementSibling;
  (neighbour?.querySelector('button') ?? item.closest('section'))?.focus({ preventScroll: true });
}

/** One message. If its folder has a side for actions, a swipe uncovers them and a full swipe runs the outermost. */
export const MessageRow = memo((props: MessageRowProps): ReactNode => {
  const { id, folder, sent, unread, starred, current, tabIndex, actions } = props;
  const message = messageOf(sent, id);
  const isReceived = id > 0;
  const archived = folder === 'Archive';
  const side = SIDE_FOR_ACTIONS[folder];

  const archive = ({ currentTarget }: SyntheticEvent<HTMLElement>): void => {
    passFocusOn(currentTarget);
    actions.setArchived(id, !archived);
  };
  const archiveByKey = (event: KeyboardEvent<HTMLElement>): void => {
    if (isReceived && !event.repeat && /^(Delete|Backspace)$/.test(event.key)) archive(event);
  };
  const star = ({ currentTarget }: SyntheticEvent<HTMLElement>): void => {
    if (folder === 'Starred') passFocusOn(currentTarget);
    actions.star(id);
  };

  return (
    // A row with actions is a scroller, and browsers make a Tab stop of one that has none inside it.
    <div tabIndex={-1} {...layoutProps({ layoutBehavior: side ? 'swipe-actions' : null })}>
      <div className="message" data-id={id} data-unread={unread || undefined} onKeyDownCapture={archiveByKey}>
        <button
          type="button"
          className="message-open"
          tabIndex={tabIndex}
          aria-current={current}
          onClick={() => actions.open(id)}
        >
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
            tabIndex={tabIndex}
            aria-pressed={starred}
            onClick={star}
          />
        )}
      </div>
      {side && (
        <div {...layoutProps({ swipeActions: side })}>
          <button type="button" className="action archive" tabIndex={tabIndex} onClick={archive}>
            <Icon path={archived ? mdiInboxArrowDownOutline : mdiArchiveOutline} />
            {archived ? 'To Inbox' : 'Archive'}
          </button>
          {!archived && (
            <button type="button" className="action" tabIndex={tabIndex} onClick={() => actions.setUnread(id, !unread)}>
              <Icon path={unread ? mdiEmailOpenOutline : mdiEmailOutline} />
              {unread ? 'Mark read' : 'Mark unread'}
            </button>
          )}
        </div>
      )}
    </div>
  );
});
