import type { Parent, View } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import { layerOf, type RowView } from './row-parts.js';
import { outerHeight } from './rows.js';
import { handOverSubtitle } from './subtitle.js';
import { moveTitle } from './title.js';

/** CSS `min-height`, or else the pinned toolbar's height. */
export function collapsedHeight(row: RowView): number {
  const toolbar = layerOf(row, 'pin');
  return Math.min(row.minHeight ?? (toolbar ? outerHeight(toolbar) : 0), row.box.height);
}

/** 0 when expanded and 1 when collapsed, for a row that has moved up by `hidden`. */
function collapseFraction(row: RowView, hidden: number): number {
  const range = row.box.height - collapsedHeight(row);
  return range > 0 ? clamp(hidden / range, 0, 1) : 0;
}

function scrimTrigger(row: RowView): number {
  const { height } = row.box;
  const least = collapsedHeight(row);
  return row.options.scrimVisibleHeightTrigger ?? (least > 0 ? Math.min(2 * least, height) : Math.trunc(height / 3));
}

/** Whether what is sticky inside the view would stick to it, and not to the page's scroller. */
export const hasOwnScrollport = (view: View): boolean => /hidden|auto|scroll/.test(view.css['overflow-y'] ?? '');

/**
 * Leaves pinned layers to `position: sticky` where that does the same as their pose. It is exact in every browser, and
 * unlike a transform it does not trap fixed menus. `top` is where the first row begins.
 */
export function stickToolbars(row: RowView, bar: View, top: number): void {
  const { css, parts } = row;
  const isPlain = css.padding === '0px' && css['border-width'] === '0px';
  const canStick = isPlain && ![row, bar].some(hasOwnScrollport);
  for (const layer of parts.layers) {
    const isPinned = layer.options.collapseMode === 'pin';
    // A row clips its picture, and would clip an open menu along with it.
    const sticks = isPinned && canStick && !(layer.overflows && css['overflow-y'] === 'clip');
    layer.setData('scrollwork-unstuck', isPinned && !sticks);
    layer.setStyle('--scrollwork-margin-top', isPinned && layer.margin.top ? `${layer.margin.top}px` : undefined);
    layer.stickAt = sticks && layer.css.position === 'sticky' ? top + layer.box.y : undefined;
  }
}

/** Poses the layers of a row that has moved up by `hidden`. */
export function collapseRow(row: RowView, hidden: number, parent: Parent): void {
  for (const layer of row.parts.layers) {
    const { collapseMode, parallaxMultiplier } = layer.options;
    if (collapseMode === 'pin') {
      layer.y = clamp(hidden, 0, row.box.height - layer.box.y - layer.box.height - layer.margin.bottom);
    } else if (collapseMode === 'parallax') {
      layer.y = parent.reducedMotion ? 0 : hidden * parallaxMultiplier;
    } else if (collapseMode === 'title') {
      moveTitle(row, layer, {
        fraction: collapseFraction(row, hidden),
        collapsedHeight: collapsedHeight(row),
        rtl: parent.rtl,
      });
    } else if (collapseMode !== 'subtitle') {
      layer.y = 0;
    }
  }
}

/** Writes what no track can play, for a row that has moved up by `hidden`. `staysOver` is true if others leave beneath it. */
export function commitLayers(row: RowView, hidden: number, staysOver: boolean): void {
  // Such a row is positioned, so its toolbar's menu cannot escape its clip. While one is open, the picture is cut instead.
  const sparesMenu = staysOver && layerOf(row, 'pin')?.overflows === true;
  row.setData('scrollwork-unclipped', sparesMenu);
  for (const layer of row.parts.layers) {
    const { collapseMode } = layer.options;
    if (collapseMode === 'parallax') layer.setStyle('clip-path', sparesMenu ? `inset(0 0 ${layer.y}px)` : undefined);
    if (collapseMode === 'subtitle') handOverSubtitle(layer, layerOf(row, 'title') ? collapseFraction(row, hidden) : 0);
  }
}

/** Whether so little is left of the row that its scrim is due. */
export function isScrimShown(row: RowView, hidden: number): boolean {
  return row.box.height - hidden < scrimTrigger(row);
}

/** The scrim fades over time once the row passes its trigger, and is not tied to the scroll position. */
export function showScrim(row: RowView, shown: boolean, animate: boolean): void {
  const duration = animate ? row.options.scrimAnimationDuration : 0;
  for (const scrim of row.parts.scrim) {
    scrim.animate(
      { opacity: shown ? 1 : 0 },
      { duration, easing: shown ? 'fast-out-linear-in' : 'linear-out-slow-in' },
    );
  }
}
