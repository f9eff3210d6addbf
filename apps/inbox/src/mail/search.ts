import type { Message } from './message';

/** The ids that matched, and how long the page was blocked to find them. */
export interface Found {
  readonly ids: readonly number[];
  readonly milliseconds: number;
}

/** Reads every message, with no index and no pause. It is meant to block the main thread, as such code does in real apps. */
export function search(ids: readonly number[], read: (id: number) => Message, query: string): Found {
  const terms = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (terms.length === 0) return { ids, milliseconds: 0 };
  const start = performance.now();
  const matches = ids.filter((id) => {
    const { name, subject, body, attachment = '' } = read(id);
    const text = `${name} ${subject} ${body} ${attachment}`.toLowerCase();
    return terms.every((term) => text.includes(term));
  });
  return { ids: matches, milliseconds: performance.now() - start };
}
