import { option } from '../../behavior/option.js';
import type { PartSpec, View } from '../../behavior/view.js';
import { gravityOption } from '../../layout/gravity.js';
import { scrollFlags } from './rows.js';

const COLLAPSING_OPTIONS = {
  collapseMode: option.choice(['pin', 'parallax', 'title', 'none']),
  parallaxMultiplier: option.number(0.5),
};

const ROW_OPTIONS = {
  scrollFlags,
  contentScrim: option.string(),
  scrimVisibleHeightTrigger: option.length(),
  scrimAnimationDuration: option.duration(600),

  expandedTitleGravity: gravityOption(['bottom', 'start']),
  expandedTitleMargin: option.length(),
  expandedTitleMarginStart: option.length(),
  expandedTitleMarginEnd: option.length(),
  expandedTitleMarginTop: option.length(),
  expandedTitleMarginBottom: option.length(),
  expandedTitleTextSize: option.length(),
  expandedTitleTextColor: option.string(),

  collapsedTitleGravity: gravityOption(['center-vertical', 'start']),
  collapsedTitleMargin: option.length(),
  collapsedTitleMarginStart: option.length(),
  collapsedTitleMarginEnd: option.length(),
  collapsedTitleMarginTop: option.length(),
  collapsedTitleMarginBottom: option.length(),
  collapsedTitleTextSize: option.length(),
  collapsedTitleTextColor: option.string(),
};

/** What the collapsed title, a pseudo-element of the row, has to share with the heading to look like it. */
export const TITLE_LOOK = ['font-family', 'font-weight', 'font-style', 'text-transform', 'color'] as const;

/** What is measured of each row of an app bar. */
export const ROW = {
  select: ':scope > *',
  options: ROW_OPTIONS,
  parts: {
    layers: {
      select: ':scope > [data-collapse-mode]',
      options: COLLAPSING_OPTIONS,
      css: ['font-size', ...TITLE_LOOK],
      textOf: '[data-collapse-mode~="title" i]',
    },
    toolbarItems: { select: ':scope:has(> [data-collapse-mode~="title" i]) > [data-collapse-mode~="pin" i] > *' },
    scrim: { pseudo: '::before' },
    collapsedTitle: { pseudo: '::after', css: ['font-size'] },
  },
} as const satisfies PartSpec;

export type RowView = View<typeof ROW.options, typeof ROW.parts>;
export type LayerView = RowView['parts']['layers'][number];

/** The row's first layer with that collapse mode. */
export function layerOf(row: RowView, mode: 'pin' | 'title'): LayerView | undefined {
  return row.parts.layers.find((layer) => layer.options.collapseMode === mode);
}
