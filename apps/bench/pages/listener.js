// A passive listener that reads once and writes only transforms. Scroll events come once a frame, so
// requestAnimationFrame would add nothing.
import { avatarAt, BADGE_SPEED, BOTTOM_BAR, CROWD_RANGE, HEADER_RANGE, TOOLBAR } from './dimensions.js';

const onScroll = (follow) => addEventListener('scroll', () => follow(scrollY), { passive: true });
const byId = (id) => document.getElementById(id);

function raise(element, distance) {
  element.style.transform = `translateY(${-distance}px)`;
}

export function header() {
  const [bar, picture, button, bottom, badge, avatar] = ['bar', 'picture', 'button', 'bottom', 'badge', 'avatar'].map(
    byId,
  );
  onScroll((scroll) => {
    const offset = Math.min(scroll, HEADER_RANGE);
    raise(bar, offset);
    raise(picture, -offset / 2);
    raise(button, offset);
    raise(bottom, (-offset / HEADER_RANGE) * BOTTOM_BAR);
    raise(badge, offset * BADGE_SPEED);
    avatar.style.transform = avatarAt(offset / HEADER_RANGE);
  });
}

export function quickReturn() {
  const bar = byId('bar');
  let offset = 0;
  let previous = 0;
  onScroll((scroll) => {
    offset = Math.min(TOOLBAR, Math.max(0, offset + scroll - previous));
    previous = scroll;
    raise(bar, offset);
  });
}

export function crowd() {
  const movers = [...document.querySelectorAll('.moved')].map((each) => [each, Number(each.dataset.speed ?? 1)]);
  onScroll((scroll) => {
    for (const [element, speed] of movers) raise(element, Math.min(scroll, CROWD_RANGE) * speed);
  });
}
