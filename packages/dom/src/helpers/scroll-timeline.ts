import type { Axis } from '@scrollwork/core/shared';

type TimelineConstructor = new (options: { source: Element; axis: Axis }) => AnimationTimeline;

/** Every track is played over a range in pixels. Firefox got timelines before ranges, and would stretch it over the list. */
function constructorFor(element: Element): TimelineConstructor | undefined {
  const window = element.ownerDocument.defaultView as
    | (typeof globalThis & { ScrollTimeline?: TimelineConstructor })
    | null;
  return window?.ScrollTimeline && 'rangeStart' in window.Animation.prototype ? window.ScrollTimeline : undefined;
}

export const hasScrollTimeline = (element: Element): boolean => constructorFor(element) !== undefined;

/** Undefined where the browser has none. */
export function createScrollTimeline(source: Element, axis: Axis): AnimationTimeline | undefined {
  const Timeline = constructorFor(source);
  return Timeline && new Timeline({ source, axis });
}

/**
 * Whether scroll tracks are known to play on the compositor. Firefox and WebKit may play them on the main thread, depending
 * on version and platform, and no feature tells a page which. So this goes by the engine's name.
 */
export const hasCompositorTimeline = (element: Element): boolean =>
  hasScrollTimeline(element) && navigator.userAgent.includes('Chrome/');
