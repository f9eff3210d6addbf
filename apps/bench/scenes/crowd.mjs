import { CROWD_HEADER, TOOLBAR } from '../pages/dimensions.js';
import { bar, fixedBar, view } from './markup.mjs';

const DOT = 'width: 8px; height: 8px; background: #36c';

/**
 * A tall collapsing header and `count` dots that move whenever it does. Every other dot rides its edge, and the rest
 * each have a speed of their own.
 */
export function crowd(count) {
  const dots = Array.from({ length: count }, (_, index) => {
    const left = 20 + ((index * 37) % 460);
    const anchored = index % 2 === 0;
    const top = anchored ? CROWD_HEADER - 4 : 400 + ((index * 53) % 380);
    return { anchored, left, top, speed: anchored ? 1 : (0.2 + (0.5 * index) / count).toFixed(4) };
  });
  const ours = ({ anchored, left, top, speed }) =>
    anchored
      ? `<div data-anchor="bar" data-anchor-gravity="bottom start" style="margin-left: ${left}px; ${DOT}"></div>`
      : `<div data-layout-behavior="follower" data-speed="${speed}" style="left: ${left}px; top: ${top}px; ${DOT}"></div>`;
  const theirs = ({ left, top, speed }) =>
    `<div class="moved" data-speed="${speed}" style="left: ${left}px; top: ${top}px; ${DOT}"></div>`;
  const row = `<div data-scroll-flags="scroll exitUntilCollapsed" style="height: ${CROWD_HEADER}px; min-height: ${TOOLBAR}px"></div>`;
  return {
    body: bar(row) + view() + dots.map(ours).join(''),
    worker: '/apps/bench/pages/crowd-worker.js',
    peerBody: fixedBar(CROWD_HEADER) + dots.map(theirs).join(''),
    peerStart: 'crowd',
    ruler: null,
    drags: [[760, -480, 448]],
  };
}
