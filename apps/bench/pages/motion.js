// Motion uses a ScrollTimeline only for whole `transform` strings and when `scroll` has no `offset`, so the range goes
// into the keyframes' times.
import { animate, clamp, scroll } from 'motion';
import { avatarAt, BADGE_SPEED, BOTTOM_BAR, CROWD_RANGE, HEADER_RANGE, TOOLBAR } from './dimensions.js';

const CURVE_STEPS = 16;

/** Plays `transforms` evenly over the first `range` px of scrolling, and then holds the last. */
function scrub(element, range, transforms) {
  const share = range / (document.documentElement.scrollHeight - innerHeight);
  const times = [...transforms.map((_, index) => (share * index) / (transforms.length - 1)), 1];
  scroll(animate(element, { transform: [...transforms, transforms.at(-1)] }, { ease: 'linear', times }));
}

const rise = (distance) => ['translateY(0px)', `translateY(${-distance}px)`];

/** Guards against comparing with Motion's slower form by accident, where the browser allows the faster. */
async function requireScrollTimelines() {
  if (!window.ScrollTimeline) return;
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const native = document.getAnimations().filter(({ timeline }) => timeline instanceof ScrollTimeline);
  if (native.length < document.querySelectorAll('.moved').length) throw new Error('Motion uses no ScrollTimeline.');
}

export function header() {
  scrub('#bar, #button', HEADER_RANGE, rise(HEADER_RANGE));
  scrub('#picture', HEADER_RANGE, rise(-HEADER_RANGE / 2));
  scrub('#bottom', HEADER_RANGE, rise(-BOTTOM_BAR));
  scrub('#badge', HEADER_RANGE, rise(HEADER_RANGE * BADGE_SPEED));
  const curve = Array.from({ length: CURVE_STEPS + 1 }, (_, step) => avatarAt(step / CURVE_STEPS));
  scrub('#avatar', HEADER_RANGE, curve);
  return requireScrollTimelines();
}

/** Fixed keyframes cannot depend on direction, so this one takes a callback. */
export function quickReturn() {
  const bar = document.querySelector('#bar');
  let offset = 0;
  let previous = 0;
  scroll((_, { y }) => {
    offset = clamp(0, TOOLBAR, offset + y.current - previous);
    previous = y.current;
    bar.style.transform = `translateY(${-offset}px)`;
  });
}

export function crowd() {
  for (const element of document.querySelectorAll('.moved')) {
    scrub(element, CROWD_RANGE, rise(CROWD_RANGE * (element.dataset.speed ?? 1)));
  }
  return requireScrollTimelines();
}
