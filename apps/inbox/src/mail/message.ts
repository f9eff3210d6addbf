import { ANIMALS, COLOURS, EXTENSIONS, SENTENCES, SUBJECTS, TOPICS } from './vocabulary';

/** How many messages there are before the first refresh. Their ids count up from 1, oldest first. */
export const MESSAGE_COUNT = 100_000;

/** What the user writes. */
export interface Draft {
  readonly address: string;
  readonly subject: string;
  readonly body: string;
}

/** What a list has to know about every message, and so is cheap to work out. */
interface Outline {
  /** How many lines of the body its row shows. */
  readonly lines: number;
  readonly hasAttachment: boolean;
}

/** A whole message. One that the user has sent has a negative id. */
export interface Message extends Draft, Outline {
  readonly id: number;
  readonly name: string;
  readonly hue: number;
  readonly time: number;
  readonly attachment?: string;
}

const OPENED_AT = Date.now();
const MS_BETWEEN_MESSAGES = 17 * 60_000;
const TRAITS = { lines: 1, attachment: 2, starred: 3, unread: 4, colour: 5, animal: 6, topic: 7, subject: 8, body: 9 };

/** A whole number below `limit` that depends only on the message and the trait. */
function roll(id: number, trait: keyof typeof TRAITS, limit: number): number {
  let bits = Math.imul(id * 16 + TRAITS[trait], 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) % limit;
}

const pick = (id: number, trait: keyof typeof TRAITS, words: readonly string[]): string =>
  words[roll(id, trait, words.length)] as string;

/** Whether a message has a star until the user says otherwise. */
export const startsStarred = (id: number): boolean => id > 0 && roll(id, 'starred', 9) === 0;

/** Whether a message is unread until the user opens it. */
export const startsUnread = (id: number): boolean => id > MESSAGE_COUNT || (id > 0 && roll(id, 'unread', 3) === 0);

/** The outline of any message. */
export function outlineOf(id: number): Outline {
  if (id < 0) return { lines: 1, hasAttachment: false };
  return { lines: 1 + roll(id, 'lines', 3), hasAttachment: roll(id, 'attachment', 5) === 0 };
}

/** The received message with this id, the same every time. */
export function generateMessage(id: number): Message {
  const { lines, hasAttachment } = outlineOf(id);
  const name = `${pick(id, 'colour', COLOURS)} ${pick(id, 'animal', ANIMALS)}`;
  const topic = pick(id, 'topic', TOPICS);
  const first = roll(id, 'body', SENTENCES.length);
  const sentences = Array.from({ length: 2 * lines }, (_, index) => SENTENCES[(first + 3 * index) % SENTENCES.length]);
  return {
    id,
    name,
    lines,
    hasAttachment,
    address: `${name.toLowerCase().replace(' ', '.')}@example.com`,
    hue: roll(id, 'colour', COLOURS.length) * 22,
    subject: pick(id, 'subject', SUBJECTS).replace('#', topic),
    body: sentences.join(' ').replaceAll('#', topic),
    time: OPENED_AT - Math.max(0, MESSAGE_COUNT + 1 - id) * MS_BETWEEN_MESSAGES,
    attachment: hasAttachment ? `${topic.replaceAll(' ', '-')}.${pick(id, 'body', EXTENSIONS)}` : undefined,
  };
}
