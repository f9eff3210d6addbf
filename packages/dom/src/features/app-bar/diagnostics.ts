// Warns of values on an app bar's rows that are accepted, and yet do nothing.
import { type ScrollFlag, scrollFlags } from '@scrollwork/core/features/app-bar/shared';
import { quote } from '@scrollwork/core/shared';
import { labelOf } from '../../helpers/label.js';
import type { Warn } from '../../helpers/warn.js';

/** The CSS property that each attribute's value goes to. */
const COLOURS = {
  'data-content-scrim': 'background',
  'data-expanded-title-text-color': 'color',
  'data-collapsed-title-text-color': 'color',
};

function colourFor(value: string): string {
  if (CSS.supports('color', `#${value}`)) return `Did you mean #${value}?`;
  if (value.startsWith('--')) return `Did you mean var(${value})?`;
  const resource = /^[?@]/.test(value) ? value.split(/[^\w-]/).at(-1) || undefined : undefined;
  return `Use a CSS colour, such as #2b2a66 or var(--${resource ?? 'primary'}).`;
}

function checkColours(row: Element, warn: Warn): void {
  for (const [name, property] of Object.entries(COLOURS)) {
    const value = row.getAttribute(name)?.trim();
    if (value && !CSS.supports(property, value))
      warn(row, `has ${name}=${quote(value)}, which is not a colour. ${colourFor(value)}`);
  }
}

/** Why a row's flags cannot act, whatever the other rows have. */
function flawOf(row: Element, flags: readonly ScrollFlag[]): string | undefined {
  const acting = flags.filter((flag) => flag !== 'noScroll');
  if (!flags.includes('scroll'))
    return acting.length > 0 ? `which does nothing without scroll. Write "scroll ${acting.join(' ')}".` : undefined;
  if (flags.includes('noScroll')) return 'in which scroll overrules noScroll. Keep one of them.';
  if (flags.includes('enterAlwaysCollapsed') && !flags.includes('enterAlways'))
    return 'in which enterAlwaysCollapsed does nothing without enterAlways. Add that.';
  const collapsing = flags.find((flag) => flag === 'enterAlwaysCollapsed' || flag === 'exitUntilCollapsed');
  const hasToolbar = [...row.children].some((layer) => layer.matches('[data-collapse-mode*="pin" i]'));
  return collapsing && !hasToolbar && getComputedStyle(row).minHeight === 'auto'
    ? `but no collapsed height for ${collapsing}. Give it a min-height, or a child with data-collapse-mode="pin".`
    : undefined;
}

function checkFlags(rows: readonly Element[], warn: Warn): void {
  /** The first row that stays, or stops at its collapsed height. */
  let holder: { row: Element; collapses: boolean } | undefined;
  for (const row of rows) {
    const { display } = getComputedStyle(row);
    if (display === 'none' || display === 'contents') continue;
    const text = row.getAttribute('data-scroll-flags') ?? '';
    const flags = scrollFlags.parse(text);
    // Wrong flags are an error already, and those from CSS are meant to differ from screen to screen.
    if (!flags || getComputedStyle(row).getPropertyValue('--scrollwork-scroll-flags')) return;
    const isHeld = flags.includes('scroll') && !flags.includes('underCollapsed');
    const flaw =
      holder && isHeld
        ? `but rows leave from the top down, and ${labelOf(holder.row)} above it ${holder.collapses ? 'stops when collapsed' : 'stays'}. ` +
          `Add underCollapsed to have it leave beneath that row. Or put it before that row, or give that row ${holder.collapses ? 'no exitUntilCollapsed' : 'the scroll flag'}.`
        : flawOf(row, flags);
    if (flaw) warn(row, `has data-scroll-flags="${text}", ${flaw}`);
    // The rows below may be held only by this very flaw.
    if (flaw) return;
    const collapses = flags.includes('scroll') && flags.includes('exitUntilCollapsed');
    if (collapses || !flags.includes('scroll')) holder ??= { row, collapses };
  }
}

function checkSubtitle(row: Element, warn: Warn): void {
  const titles = [...row.querySelectorAll(':scope > [data-collapse-mode*="title" i]')];
  const [subtitle] = titles;
  if (subtitle && titles.every((each) => each.matches('[data-collapse-mode*="subtitle" i]')))
    warn(subtitle, 'is a subtitle, but its row has no title for it to follow. Add a data-collapse-mode="title".');
}

/** Checks the rows of an app bar. */
export function checkRows(bar: HTMLElement, warn: Warn): void {
  for (const row of bar.children) {
    checkColours(row, warn);
    checkSubtitle(row, warn);
  }
  checkFlags([...bar.children], warn);
}
