import { hasCompositorTimeline, hasScrollTimeline } from '../helpers/scroll-timeline.js';
import type { Target } from '../kernel/coordinator/view-ids.js';
import { isGeared } from '../kernel/render/gear.js';
import { SCROLL_TRACK, TIMED_TRACK } from '../kernel/render/keyframes.js';

export interface Lane {
  readonly name: 'compositor' | 'timeline' | 'sampled' | 'main-thread fallback' | 'still';
  readonly why: string;
}

const GEAR = 'position: sticky in a gear';
const STILL: Lane = { name: 'still', why: 'no scroll would move it' };

/** It lies lower in the flow than where it sticks. */
function isRiding({ style }: HTMLElement): boolean {
  const [flow = 0, stuck = 0] = ['flow-top', 'top'].map((name) =>
    Number.parseFloat(style.getPropertyValue(`--scrollwork-${name}`)),
  );
  return flow > stuck;
}

/** Our animations of one view. */
function tracksOf({ element, pseudo }: Target): Animation[] {
  return element.getAnimations({ subtree: pseudo !== undefined }).filter(({ id, effect }) => {
    const { target, pseudoElement } = effect as KeyframeEffect;
    return (id === SCROLL_TRACK || id === TIMED_TRACK) && target === element && pseudoElement === (pseudo ?? null);
  });
}

/** Who moves a node and its parts, as the page shows it. Of several mechanisms, it names the one that lags first. */
export function laneOf(targets: readonly Target[], thread: 'worker' | 'main'): Lane {
  const element = targets[0]?.element;
  if (!element) return STILL;
  const tracks = targets.flatMap(tracksOf);
  const scrolled = tracks.filter(({ id }) => id === SCROLL_TRACK);
  const hasGear = targets.some((target) => isGeared(target.element));
  const gearAnd = hasGear ? `${GEAR}; for the rest, ` : '';
  const { scrollworkRole: role, scrollworkScrolls: scrolls } = element.dataset;

  if (scrolled.some(({ playState }) => playState === 'paused')) {
    const why = hasScrollTimeline(element) ? 'no timeline can follow this scroller' : 'no ScrollTimeline here';
    return { name: 'sampled', why: gearAnd + why };
  }
  if (thread === 'main') return { name: 'main-thread fallback', why: 'no worker runs' };
  if (scrolled.some(({ timeline }) => timeline !== element.ownerDocument.timeline)) {
    if (hasCompositorTimeline(element)) return { name: 'compositor', why: 'a scroll track' };
    return { name: 'timeline', why: `${gearAnd}a scroll track, which this browser may play on the main thread` };
  }
  if (hasGear) return { name: 'compositor', why: GEAR };
  if (tracks.length > scrolled.length) return { name: 'compositor', why: 'a timed track' };
  if (scrolls || role === 'content') return { name: 'compositor', why: 'native scrolling' };
  if (role === 'header' || isRiding(element)) return { name: 'compositor', why: 'position: sticky' };
  return STILL;
}
