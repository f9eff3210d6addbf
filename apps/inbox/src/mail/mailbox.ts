import { type Draft, generateMessage, type Message, outlineOf, startsStarred, startsUnread } from './message';

/** The tabs, in order. */
export const FOLDERS = ['Inbox', 'Starred', 'Sent', 'Archive'] as const;
/** One of the tabs. */
export type Folder = (typeof FOLDERS)[number];

/** How much mail has arrived, and what the user has done with it. */
export interface Mailbox {
  readonly received: number;
  readonly sent: readonly Message[];
  readonly archived: ReadonlySet<number>;
  /** Those that are read or unread, but did not start so. */
  readonly remarked: ReadonlySet<number>;
  /** Those whose star is not as it started. */
  readonly restarred: ReadonlySet<number>;
}

/** Everything that changes a mailbox. */
type Change =
  | { type: 'receive'; total: number }
  | { type: 'send'; draft: Draft; time: number }
  | { type: 'archive'; id: number; archived: boolean }
  | { type: 'mark'; id: number; unread: boolean }
  | { type: 'star'; id: number };

/** A mailbox before anything has loaded. */
export const EMPTY_MAILBOX: Mailbox = {
  received: 0,
  sent: [],
  archived: new Set(),
  remarked: new Set(),
  restarred: new Set(),
};

function withMember(set: ReadonlySet<number>, id: number, isMember: boolean): ReadonlySet<number> {
  const copy = new Set(set);
  if (isMember) copy.add(id);
  else copy.delete(id);
  return copy;
}

/** The mailbox after a change. */
export function applyChange(mailbox: Mailbox, change: Change): Mailbox {
  switch (change.type) {
    case 'receive':
      return { ...mailbox, received: Math.max(mailbox.received, change.total) };
    case 'send': {
      const { draft, time } = change;
      const id = -1 - mailbox.sent.length;
      const message = { ...draft, ...outlineOf(id), id, time, name: draft.address, hue: 280 };
      return { ...mailbox, sent: [...mailbox.sent, message] };
    }
    case 'archive':
      return { ...mailbox, archived: withMember(mailbox.archived, change.id, change.archived) };
    case 'mark':
      return {
        ...mailbox,
        remarked: withMember(mailbox.remarked, change.id, change.unread !== startsUnread(change.id)),
      };
    case 'star':
      return { ...mailbox, restarred: withMember(mailbox.restarred, change.id, !mailbox.restarred.has(change.id)) };
  }
}

/** A sent or a received message. */
export const messageOf = (sent: Mailbox['sent'], id: number): Message => sent[-1 - id] ?? generateMessage(id);

/** The message with this id, if the mailbox has one. An address can name any. */
export const findMessage = ({ received, sent }: Mailbox, id: number): Message | undefined =>
  id >= -sent.length && id <= received ? messageOf(sent, id) : undefined;

/** Whether a message has a star now. */
export const isStarred = (restarred: Mailbox['restarred'], id: number): boolean =>
  startsStarred(id) !== restarred.has(id);

/** Whether a message is unread now. */
export const isUnread = (remarked: Mailbox['remarked'], id: number): boolean => startsUnread(id) !== remarked.has(id);
