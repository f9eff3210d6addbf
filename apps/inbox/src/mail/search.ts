import type { Message } from './message';

/** The ids that matched, and how long the page was blocked to find them. */
export interface Found {
  readonly ids: readonly number[];
  readonly milliseconds: number;
}

/** Folding is slow, and most text needs none of it. */
const NEEDS_FOLDING = /[\x80-\uffff']+/g;

/** Evens out what people type differently: case, accents, full-width letters, invisible characters and apostrophes. */
const fold = (text: string): string =>
  text.replace(NEEDS_FOLDING, (run) => run.normalize('NFKD').replace(/[\p{M}\p{Cf}'’]/gu, '')).toLowerCase();

/** The words of a query, without the quotes and brackets that come along when a name or an address is pasted. */
const termsOf = (query: string): string[] =>
  fold(query)
    .split(/\s+/)
    .map((word) => word.replace(/^["“<]+|["”>,;]+$/g, ''))
    .filter(Boolean);

/** Reads every message, with no index and no pause. It is meant to block the main thread, as such code does in real apps. */
export function search(ids: readonly number[], read: (id: number) => Message, query: string): Found {
  const terms = termsOf(query);
  if (terms.length === 0) return { ids, milliseconds: 0 };
  const start = performance.now();
  const matches = ids.filter((id) => {
    const { name, address, subject, body, attachment = '' } = read(id);
    const text = fold(`${name} ${address} ${subject} ${body} ${attachment}`);
    return terms.every((term) => text.includes(term));
  });
  return { ids: matches, milliseconds: performance.now() - start };
}
