// The heading travels and shrinks, then hands over to a pseudo-element that is laid out at the collapsed size. So
// the text is never scaled at either end, and a screen reader finds one heading.
import { type Box, clamp, lerp } from '../../geometry.js';
import { type Alignment, applyGravity, inset, resolveGravity } from '../../layout/gravity.js';
import { decelerate } from '../../motion/easing.js';
import { kebabCase } from '../../spelling.js';
import { type LayerView, layerOf, type RowView, TITLE_LOOK } from './row-parts.js';
import { moveSubtitle, sizeRatio, styleSubtitle } from './subtitle.js';

/** The last part of the collapse, in which the two cross-fade. By then their sizes are within a few percent. */
const HANDOVER = 0.2;
const SIDES = ['Start', 'End', 'Top', 'Bottom'] as const;

const px = (length: number | undefined): string | undefined => (length === undefined ? undefined : `${length}px`);
const fractionOf = (alignment: Alignment, unset: number): number => (typeof alignment === 'number' ? alignment : unset);

/** Where the expanded text is aligned, as a fraction of its width from the left. */
const sideOf = (row: RowView, rtl: boolean): number =>
  fractionOf(resolveGravity(row.options.expandedTitleGravity, rtl).x, rtl ? 1 : 0);

/** How far the toolbar's buttons reach in from the start and from the end. Something wide is a spacer, not a button. */
function toolbarInsets(row: RowView, rtl: boolean): [start: number, end: number] {
  const { width } = row.box;
  let [left, right] = [0, 0];
  for (const { box } of row.parts.toolbarItems) {
    if (box.width > width / 3) continue;
    if (box.x + box.width / 2 < width / 2) left = Math.max(left, box.x + box.width);
    else right = Math.max(right, width - box.x);
  }
  // A centred title belongs in the middle of the bar, not of what is left of it.
  if (resolveGravity(row.options.collapsedTitleGravity, rtl).x === 0.5) left = right = Math.max(left, right);
  return rtl ? [right, left] : [left, right];
}

/** Turns the row's title attributes into the custom properties that the stylesheet lays both titles out with. */
export function styleTitle(row: RowView, rtl: boolean): void {
  const title = layerOf(row, 'title');
  const { options } = row;
  const set = (name: string, value: string | undefined): void => row.setStyle(`--scrollwork-${kebabCase(name)}`, value);
  row.setData('scrollwork-title', title?.text);
  const [start, end] = toolbarInsets(row, rtl);
  set('toolbarStart', px(start || undefined));
  set('toolbarEnd', px(end || undefined));
  for (const property of TITLE_LOOK) set(`heading-${property}`, title?.css[property]);
  for (const end of ['expanded', 'collapsed'] as const) {
    set(`${end}TitleTextSize`, px(options[`${end}TitleTextSize`]));
    set(`${end}TitleTextColor`, options[`${end}TitleTextColor`]);
    for (const side of SIDES) {
      set(`${end}TitleMargin${side}`, px(options[`${end}TitleMargin${side}`] ?? options[`${end}TitleMargin`]));
    }
  }
  const subtitle = layerOf(row, 'subtitle');
  const margin = row.parts.collapsedTitle[0]?.margin;
  if (subtitle && margin) styleSubtitle(subtitle, row.box.width - margin.left - margin.right, sideOf(row, rtl));
}

interface Progress {
  fraction: number;
  collapsedHeight: number;
  rtl: boolean;
}

/** Poses the heading, the collapsed title and any subtitle for a fraction of the collapse. */
export function moveTitle(row: RowView, title: LayerView, { fraction, collapsedHeight, rtl }: Progress): void {
  const [small] = row.parts.collapsedTitle;
  if (!small) return;
  const strip = { x: 0, y: row.box.height - collapsedHeight, width: row.box.width, height: collapsedHeight };
  const toolbar = layerOf(row, 'pin');
  if (toolbar && toolbar.box.height < collapsedHeight) {
    strip.y += toolbar.box.y;
    strip.height = toolbar.box.height;
  }
  const subtitle = layerOf(row, 'subtitle');
  const line = subtitle?.parts.line[0]?.box;
  // With a subtitle, the two lines are placed as one block.
  const height = small.box.height + (line?.height ?? 0);
  const place = (width: number): Box =>
    applyGravity(row.options.collapsedTitleGravity, { width, height }, inset(strip, small.margin), rtl);
  const to = { ...place(small.box.width), height: small.box.height };
  const from = title.box;

  // A heading of two lines is wider than its text, so the two are matched at the side that the text is aligned to.
  const side = sideOf(row, rtl);
  if (subtitle && line) moveSubtitle(subtitle, { ...place(line.width), y: to.y + to.height }, side, fraction);
  const x = lerp(from.x + from.width * side, Math.round(to.x) + to.width * side, fraction);
  const y = lerp(from.y + from.height / 2, Math.round(to.y) + to.height / 2, fraction);

  title.scale = lerp(1, sizeRatio(title, small), decelerate(fraction));
  title.x = x - (from.x + from.width / 2) - from.width * title.scale * (side - 0.5);
  title.y = y - (from.y + from.height / 2);
  small.x = x - to.width * side - small.margin.left;
  small.y = y - to.height / 2 - small.margin.top;

  // The new layer is nearly whole before the old one goes, or the text would dim halfway.
  const handover = clamp((fraction - 1 + HANDOVER) / HANDOVER, 0, 1);
  small.opacity = Math.min(1, handover * 1.5);
  title.opacity = Math.min(1, (1 - handover) * 1.5);
}
