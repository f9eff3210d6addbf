import { likeliest, nearest } from '@scrollwork/core/diagnostics/shared';
import { type PartReading, spelling } from '@scrollwork/core/shared';
import { STOCK_CHECKS } from '../features/stock-checks.js';
import { findReferenced } from '../helpers/find-referenced.js';
import { isEveryday, type Markup, optionsIn } from './markup.js';

const PREFIX = /^(data-)?((app|android)[:-])?/;
/** Android's names begin so. */
const ANDROID_PREFIX = /^(layout|behaviou?r)[_-]?/;

/** The attributes that a behavior's selectors look for. */
const selectedBy = ({ select, grips, parts = {} }: PartReading & { grips?: string }): string[] => [
  ...(`${select} ${grips}`.match(/(?<=\[data-)(?!scrollwork-)[\w-]+/g) ?? []),
  ...Object.values(parts).flatMap(selectedBy),
];

/** What `element` could be meant to have, given the behaviors around it. */
function vocabularyOf(markup: Markup, element: HTMLElement): string[] {
  const around = markup
    .around(element)
    .flatMap(([, reading]) => [
      ...optionsIn(reading),
      ...selectedBy(reading),
      ...reading.lineage.flatMap((name) => STOCK_CHECKS.get(name)?.attributes ?? []),
    ]);
  return [...markup.readOn(element), ...around.filter((name) => !isEveryday(name))];
}

function meansBehavior({ root, manifest }: Markup, element: HTMLElement, typed: string, value: string): boolean {
  if (nearest(typed, ['layout-behavior'])) return true;
  // `data-behavior="tabs"` is a common way for a page to mark its own widgets.
  const isOurs = Object.hasOwn(manifest, spelling(value)) && (element.parentElement === root || value.includes('-'));
  return isOurs && nearest(typed, ['behavior', 'scrollwork-behavior']) !== undefined;
}

function meantBy(markup: Markup, element: HTMLElement, name: string): string | undefined {
  const typed = name.replace(PREFIX, '');
  if (meansBehavior(markup, element, typed, element.getAttribute(name) ?? '')) return 'layout-behavior';
  const vocabulary = vocabularyOf(markup, element);
  const bare = typed.replace(ANDROID_PREFIX, '').replace(/^collapse-?(?=parallax)/, '');
  if (typed === name) {
    // Without any prefix it could be HTML's, or a custom element's.
    const isFree = !element.localName.includes('-');
    return vocabulary.find((each) => isFree && each.includes('-') && spelling(each) === spelling(bare));
  }
  const isAnchor =
    vocabulary.includes('anchor') && likeliest(bare, ['anchor']) && findReferenced(markup.root, element, name);
  return nearest(typed, vocabulary) ?? nearest(bare, vocabulary) ?? (isAnchor ? 'anchor' : undefined);
}

/** Completes "X has `name`, …" if that is a slip for an attribute of ours. */
export function misspelt(markup: Markup, element: HTMLElement, name: string): string | undefined {
  if (!/[:_-]|^(layout|scroll)/.test(name) || /^(aria|data-scrollwork)-(?!behavio)/.test(name)) return undefined;
  const meant = meantBy(markup, element, name);
  if (!meant || element.hasAttribute(`data-${meant}`)) return undefined;
  // It is spelt as something else that is read, so at worst it is on the wrong element.
  const isKnown = name.startsWith('data-') && markup.known.has(name.slice(5));
  return isKnown ? undefined : `which nothing reads. Did you mean data-${meant}?`;
}
