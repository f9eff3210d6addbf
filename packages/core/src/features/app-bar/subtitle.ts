// The subtitle travels and shrinks under the title. Near the end its `::after` takes over, which holds one line of its
// text at the collapsed size and in the collapsed colour.
import { type Box, lerp } from '../../geometry.js';
import { decelerate } from '../../motion/easing.js';
import type { LayerView } from './row-parts.js';

/** The fraction of the collapse at which the one line takes over. By then it is as large as the subtitle. */
const HANDOVER = 0.85;

/** How much smaller the collapsed text is. */
export function sizeRatio(expanded: Pick<LayerView, 'css'>, collapsed: Pick<LayerView, 'css'> | undefined): number {
  const ratio =
    Number.parseFloat(collapsed?.css['font-size'] ?? '') / Number.parseFloat(expanded.css['font-size'] ?? '');
  return Number.isFinite(ratio) ? ratio : 1;
}

/** Tells the stylesheet how to lay out the one line. `side` is the fraction of its width at which the text is aligned. */
export function styleSubtitle(subtitle: LayerView, room: number, side: number): void {
  subtitle.setData('scrollwork-subtitle', subtitle.text);
  subtitle.setStyle('--scrollwork-subtitle-room', `${Math.max(0, room)}px`);
  subtitle.setStyle('--scrollwork-subtitle-side', `${side * 100}%`);
  subtitle.setStyle('--scrollwork-subtitle-scale', String(sizeRatio(subtitle, subtitle.parts.line[0])));
}

/** Poses the subtitle on its way to `to`, the place of its one line in the row. */
export function moveSubtitle(subtitle: LayerView, to: Box, side: number, fraction: number): void {
  const from = subtitle.box;
  subtitle.originX = side;
  subtitle.originY = 0;
  subtitle.scale = lerp(1, sizeRatio(subtitle, subtitle.parts.line[0]), decelerate(fraction));
  subtitle.x = (Math.round(to.x) + to.width * side - (from.x + from.width * side)) * fraction;
  subtitle.y = (Math.round(to.y) - from.y) * fraction;
}

/** Shows either the subtitle itself or its one line. */
export function handOverSubtitle(subtitle: LayerView, fraction: number): void {
  subtitle.setData('scrollwork-one-line', fraction >= HANDOVER && subtitle.parts.line.length > 0);
}
