import { type StickLine, stickLine, stickTrack } from '@scrollwork/core/features/sticky/shared';
import { readBarPlace, ruler } from '../../helpers/bar-place.js';
import { FixedWatch } from '../../helpers/fixed-watch.js';
import { lengthOf, repaintFor } from '../../helpers/geometry.js';
import { PatchSet } from '../../helpers/ledger.js';
import { createScrollTimeline } from '../../helpers/scroll-timeline.js';
import type { PageSide } from '../../kernel/public.js';
import { coverContent } from './cover.js';
import { NearScreen } from './near-screen.js';

/** As in the stylesheet. */
const STICKY = ['sticky', 'sticky\u00a0', '\u00a0sticky'].map((name) => `[data-layout-behavior~="${name}" i]`).join();

/** Frames. Without `ScrollTimeline`, the bar comes to rest a little after the scroll. */
const TRAILING = 2;

/** Keeps all the root's sticky elements below the bar. Only those near the screen cost anything in a frame. */
export const stickySide: PageSide = (root, page) => {
  const { signal } = page;
  const patches = new PatchSet();
  const tracks = new Map<HTMLElement, Animation>();
  const watches = new Map<HTMLElement, FixedWatch>();
  let frame: number | undefined;
  let framesLeft = 0;
  let farOff: { all: HTMLElement[]; top: number } | undefined;
  let timeline: { of: HTMLElement; scroll: AnimationTimeline | undefined } | undefined;

  const setCovering = coverContent(page);

  const stick = (element: HTMLElement, top: number): void =>
    patches.of(element).setStyle({ top: `calc(${top}px + var(--scrollwork-sticky-offset, 0px))`, ...repaintFor(top) });

  /** Those near the screen, except any with something fixed inside, which a track would trap. */
  function movable(): HTMLElement[] {
    for (const [element, watch] of watches) if (!elements.near.has(element) && watches.delete(element)) watch.stop();
    return [...elements.near].filter((element) => {
      if (!watches.has(element)) watches.set(element, new FixedWatch(element, followNow));
      return watches.get(element)?.inside === 'none';
    });
  }

  function carryOn(scroller: HTMLElement, line: StickLine): void {
    for (const animation of tracks.values()) animation.cancel();
    tracks.clear();
    if (timeline?.of !== scroller) timeline = { of: scroller, scroll: createScrollTimeline(scroller, 'y') };
    if (!timeline.scroll || line.rise + line.fall < 1) return;
    const distance = ruler(root, scroller);
    const { scrollTop } = scroller;
    const wanted = movable().map((element) => {
      const gap = distance(element, 'top') - lengthOf(getComputedStyle(element).top);
      return [element, stickTrack(line, gap)] as const;
    });
    for (const [element, track] of wanted) {
      if (!track) continue;
      const { from, to, fall } = track;
      // Chromium keeps a finished animation off the compositor, so it gets a level tail as long as itself.
      const [start, end] = [`0 ${fall}px`, `0 ${fall + from - to}px`];
      const range = { rangeStart: `${scrollTop + from}px`, rangeEnd: `${scrollTop + 2 * to - from}px` };
      const options = { fill: 'both', timeline: timeline.scroll, ...range } as const;
      tracks.set(element, element.animate({ translate: [start, end, end] }, options));
    }
  }

  function follow(): void {
    const { scroller } = page;
    frame = --framesLeft > 0 ? requestAnimationFrame(follow) : undefined;
    if (!scroller) return;
    elements.use(scroller);
    const line = stickLine(readBarPlace(root, scroller));
    const { all, near } = elements;
    const highest = line.top - line.rise;
    if (all !== farOff?.all || highest !== farOff.top) {
      farOff = { all, top: highest };
      patches.keepOnly(all);
      setCovering(all);
      for (const element of all) stick(element, highest);
    }
    for (const element of near) stick(element, line.top);
    carryOn(scroller, line);
  }

  function followNow(): void {
    cancelAnimationFrame(frame ?? 0);
    follow();
  }

  function requestFrames(): void {
    framesLeft = TRAILING;
    frame ??= requestAnimationFrame(follow);
  }

  const elements = new NearScreen(root, STICKY, requestFrames, signal);
  // Scroll events do not bubble, and the scroller can become another.
  for (const target of new Set([root.ownerDocument, root.getRootNode()]))
    target.addEventListener('scroll', requestFrames, { capture: true, passive: true, signal });
  page.render(requestFrames);
  requestFrames();
  signal.addEventListener('abort', () => {
    cancelAnimationFrame(frame ?? 0);
    for (const animation of tracks.values()) animation.cancel();
    for (const watch of watches.values()) watch.stop();
    patches.keepOnly([]);
  });
};
