import { option } from '../../behavior/option.js';
import type { Child, PartSpec, View } from '../../behavior/view.js';
import { gravityOption } from '../../layout/gravity.js';
import { type ScrollFlag, scrollFlags } from './rows.js';

const COLLAPSING_OPTIONS = {
  collapseMode: option.choice(['pin', 'parallax', 'title', 'subtitle', 'none']),
  parallaxMultiplier: option.number(0.5),
};

const across = option.length(undefined, { axis: 'x' });

const ROW_OPTIONS = {
  scrollFlags,
  contentScrim: option.string(),
  scrimVisibleHeightTrigger: option.length(),
  scrimAnimationDuration: option.duration(600),

  expandedTitleGravity: gravityOption(['bottom', 'start']),
  expandedTitleMargin: option.length(),
  expandedTitleMarginStart: across,
  expandedTitleMarginEnd: across,
  expandedTitleMarginTop: option.length(),
  expandedTitleMarginBottom: option.length(),
  expandedTitleTextSize: option.length(),
  expandedTitleTextColor: option.string(),

  collapsedTitleGravity: gravityOption(['center-vertical', 'start']),
  collapsedTitleMargin: option.length(),
  collapsedTitleMarginStart: across,
  collapsedTitleMarginEnd: across,
  collapsedTitleMarginTop: option.length(),
  collapsedTitleMarginBottom: option.length(),
  collapsedTitleTextSize: option.length(),
  collapsedTitleTextColor: option.string(),
};

/** What the collapsed title, a pseudo-element of the row, has to share with the heading to look like it. */
export const TITLE_LOOK = ['font-family', 'font-weight', 'font-style', 'text-transform', 'color'] as const;

/** Takes the place of `data-scroll-flags`, so that a media query can change them. */
const FLAGS = '--scrollwork-scroll-flags';

/** What is measured of each row of an app bar. */
export const ROW = {
  select: ':scope > *',
  options: ROW_OPTIONS,
  css: [FLAGS, 'overflow-y', 'padding', 'border-width'],
  parts: {
    layers: {
      select: ':scope > [data-collapse-mode]',
      options: COLLAPSING_OPTIONS,
      css: ['position', 'font-size', ...TITLE_LOOK],
      overflow: true,
      textOf: '[data-collapse-mode*="title" i]',
      // A collapsed subtitle.
      parts: { line: { pseudo: '::after', css: ['font-size'] } },
    },
    toolbarItems: { select: ':scope:has(> [data-collapse-mode*="title" i]) > [data-collapse-mode*="pin" i] > *' },
    scrim: { pseudo: '::before' },
    collapsedTitle: { pseudo: '::after', css: ['font-size'] },
  },
} as const satisfies PartSpec;

export type RowView = View<typeof ROW.options, typeof ROW.parts>;
export type LayerView = RowView['parts']['layers'][number];

/** The row's first layer with that collapse mode. */
export function layerOf(row: RowView, mode: 'pin' | 'title' | 'subtitle'): LayerView | undefined {
  return row.parts.layers.find((layer) => layer.options.collapseMode === mode);
}

/** The row's scroll flags, from its CSS or else its markup. */
export function flagsOf(row: RowView, bar: Child): readonly ScrollFlag[] {
  const text = row.css[FLAGS]?.trim();
  const flags = text ? scrollFlags.parse(text) : row.options.scrollFlags;
  if (!flags) bar.report(`${row.label} has ${FLAGS}: ${text}. Use ${scrollFlags.expected}.`);
  return flags ?? row.options.scrollFlags;
}
