import type { Target } from '../kernel/coordinator/view-ids.js';

export interface Lane {
  readonly name: 'compositor' | 'sampled' | 'main-thread fallback' | 'still';
  readonly why: string;
}

/** It lies lower in the flow than where it sticks. */
function isRiding({ style }: HTMLElement): boolean {
  const [flow = 0, stuck = 0] = ['flow-top', 'top'].map((name) =>
    Number.parseFloat(style.getPropertyValue(`--scrollwork-${name}`)),
  );
  return flow > stuck;
}

/** Who moves a node and its parts, as the browser's own animations show it. */
export function laneOf(targets: readonly Target[], thread: 'worker' | 'main'): Lane {
  const animations = targets.flatMap(({ element, pseudo }) =>
    element.getAnimations({ subtree: pseudo !== undefined }).filter(({ effect }) => {
      const { target, pseudoElement } = effect as KeyframeEffect;
      // A header's foothold is layout's input, and no track.
      if ((effect as KeyframeEffect).getKeyframes()[0]?.marginTop) return false;
      return target === element && pseudoElement === (pseudo ?? null);
    }),
  );
  const [node] = targets;
  const isTimed = ({ timeline }: Animation): boolean => timeline === node?.element.ownerDocument.timeline;
  const { scrollworkRole: role, scrollworkScrolls: scrolls } = node?.element.dataset ?? {};

  if (animations.some((each) => isTimed(each) && each.playState === 'paused')) {
    return { name: 'sampled', why: 'no ScrollTimeline here' };
  }
  if (thread === 'main') return { name: 'main-thread fallback', why: 'no worker runs' };
  if (animations.some((each) => !isTimed(each))) return { name: 'compositor', why: 'a scroll track' };
  if (animations.some((each) => each.playState === 'running')) return { name: 'compositor', why: 'a timed track' };
  if (scrolls || role === 'content') return { name: 'compositor', why: 'native scrolling' };
  if (role === 'header' || (node && isRiding(node.element))) return { name: 'compositor', why: 'position: sticky' };
  return { name: 'still', why: 'no scroll would move it' };
}
