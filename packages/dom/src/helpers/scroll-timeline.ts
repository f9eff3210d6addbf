import type { Axis } from '@scrollwork/core/shared';

type TimelineConstructor = new (options: { source: Element; axis: Axis }) => AnimationTimeline;

const constructorFor = (element: Element): TimelineConstructor | undefined =>
  (element.ownerDocument.defaultView as { ScrollTimeline?: TimelineConstructor } | null)?.ScrollTimeline;

export const hasScrollTimeline = (element: Element): boolean => constructorFor(element) !== undefined;

/** Undefined where the browser has none. */
export function createScrollTimeline(source: Element, axis: Axis): AnimationTimeline | undefined {
  const Timeline = constructorFor(source);
  return Timeline && new Timeline({ source, axis });
}
