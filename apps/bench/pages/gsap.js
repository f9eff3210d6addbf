// One scrubbed timeline with one ScrollTrigger for each scene, and no smoothing.
import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import { BADGE_SPEED, BOTTOM_BAR, CROWD_RANGE, FLIGHT, HEADER_RANGE, TOOLBAR } from './dimensions.js';

gsap.registerPlugin(ScrollTrigger);

const scrubbed = (end) =>
  gsap.timeline({ defaults: { ease: 'none', duration: 1 }, scrollTrigger: { start: 0, end, scrub: true } });

export function header() {
  scrubbed(HEADER_RANGE)
    .to('#bar, #button', { y: -HEADER_RANGE }, 0)
    .to('#picture', { y: HEADER_RANGE / 2 }, 0)
    .to('#bottom', { y: BOTTOM_BAR }, 0)
    .to('#badge', { y: -HEADER_RANGE * BADGE_SPEED }, 0)
    .to('#avatar', { x: FLIGHT.x, scale: FLIGHT.scale }, 0)
    .to('#avatar', { y: FLIGHT.y, ease: 'power1.in' }, 0);
}

export function quickReturn() {
  const setY = gsap.quickSetter('#bar', 'y', 'px');
  let offset = 0;
  let previous = 0;
  ScrollTrigger.create({
    start: 0,
    end: 'max',
    onUpdate(trigger) {
      const scroll = trigger.scroll();
      offset = gsap.utils.clamp(0, TOOLBAR, offset + scroll - previous);
      previous = scroll;
      setY(-offset);
    },
  });
}

export function crowd() {
  scrubbed(CROWD_RANGE).to('.moved', { y: (_, element) => -CROWD_RANGE * (element.dataset.speed ?? 1) });
}
