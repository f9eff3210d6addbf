import { type RestingState, SIGNIFICANT_VELOCITY } from './travel.js';

/** Android decides by tops: distances from the top of the parent. */
export type Tops = Record<RestingState, number>;

export interface ReleaseRules {
  readonly hideable: boolean;
  readonly skipCollapsed: boolean;
  readonly fitToContents: boolean;
}

/** Seconds of the velocity that count toward the hide threshold. */
const HIDE_FRICTION = 0.1;

/** Where Android's BottomSheetBehavior sends a sheet that is let go at `top`. */
export function chooseBottomState(
  top: number,
  vx: number,
  vy: number,
  tops: Tops,
  peek: number,
  rules: ReleaseRules,
): RestingState {
  const { fitToContents: fit } = rules;
  const nearer = (upper: RestingState, lower: RestingState): RestingState =>
    Math.abs(top - tops[upper]) < Math.abs(top - tops[lower]) ? upper : lower;

  if (vy < 0) return fit || top <= tops['half-expanded'] ? 'expanded' : 'half-expanded';

  const pastPeek = top >= tops.collapsed && Math.abs(top + vy * HIDE_FRICTION - tops.collapsed) / peek > 0.5;
  if (rules.hideable && (rules.skipCollapsed || pastPeek)) {
    const thrown = Math.abs(vx) < vy && vy > SIGNIFICANT_VELOCITY;
    if (thrown || top > Math.trunc((tops.hidden + tops.expanded) / 2)) return 'hidden';
    return fit ? 'expanded' : nearer('expanded', 'half-expanded');
  }

  if (vy > 0 && vy >= Math.abs(vx)) return fit ? 'collapsed' : nearer('half-expanded', 'collapsed');
  if (fit) return nearer('expanded', 'collapsed');
  if (top >= tops['half-expanded']) return nearer('half-expanded', 'collapsed');
  return top < Math.abs(top - tops.collapsed) ? 'expanded' : 'half-expanded';
}
