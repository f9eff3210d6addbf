// The actions as a page without a library would do them, with Web Animations of transforms.
import { MOTION_MS } from './actions.js';
import { scrollPastTheBar } from './scrolling.js';

export { scrollDown, scrollUp } from './scrolling.js';

const byId = (id) => document.getElementById(id);
const BELOW = 'translateY(100%)';
const PEEKING = 'translateY(calc(100% - 80px))';
const motions = new Set();

/** Animates to `style`, and leaves the element there. */
async function move(element, from, style, duration) {
  Object.assign(element.style, style);
  const { finished } = element.animate([from, style], { duration, easing: 'ease-out' });
  motions.add(finished);
  await finished;
  motions.delete(finished);
}

const slide = (element, from, to, duration) => move(element, { transform: from }, { transform: to }, duration);

const create = (properties) => Object.assign(document.createElement('div'), properties);

/** There is nothing to start. */
export function start() {}

export const settled = () => Promise.all(motions);

export function showSnackbar(repeat) {
  const toast = create({ className: 'toast', role: 'status', textContent: `Saved draft ${repeat}` });
  slide(byId('page').appendChild(toast), BELOW, 'none', MOTION_MS.snackbar);
}
export async function dismissSnackbar() {
  const toast = byId('page').lastElementChild;
  await slide(toast, 'none', BELOW, MOTION_MS.snackbar);
  toast.remove();
}

export const expandSheet = () => slide(byId('sheet'), PEEKING, 'translateY(0)', MOTION_MS.sheet);
export const collapseSheet = () => slide(byId('sheet'), 'translateY(0)', PEEKING, MOTION_MS.sheet);

const fadeScrim = (opacity) =>
  byId('modal').animate({ opacity }, { duration: MOTION_MS.sheet, pseudoElement: '::backdrop' });

export function openModal() {
  byId('modal').showModal();
  fadeScrim([0, 1]);
  slide(byId('modal'), BELOW, 'none', MOTION_MS.sheet);
}
export async function closeModal() {
  fadeScrim([1, 0]);
  await slide(byId('modal'), 'none', BELOW, MOTION_MS.sheet);
  byId('modal').close();
}

export function dismissRow(repeat) {
  const gone = { transform: 'translateX(100%)', opacity: 0 };
  move(byId('list').children[repeat], { transform: 'none', opacity: 1 }, gone, MOTION_MS.row);
}

export function selectTab(repeat) {
  const [from, to] = [repeat % 2, (repeat + 1) % 2];
  const pager = byId('pager');
  pager.scrollTo({ left: to * pager.clientWidth, behavior: 'smooth' });
  motions.add(new Promise((resolve) => pager.addEventListener('scrollend', resolve, { once: true })));
  for (const index of [from, to]) {
    pager.children[index].inert = index !== to;
    byId('tabs').children[index].ariaSelected = index === to;
  }
  slide(byId('indicator'), `translateX(${from * 100}%)`, `translateX(${to * 100}%)`, MOTION_MS.tab);
}

export function addRefresh() {
  byId('page').append(create({ id: 'refresh', hidden: true, innerHTML: '<div class="spinner"></div>' }));
}
export function startRefresh() {
  byId('refresh').hidden = false;
  slide(byId('refresh'), 'translateY(-64px)', 'none', MOTION_MS.spinner);
}
export async function endRefresh() {
  await slide(byId('refresh'), 'none', 'scale(0)', MOTION_MS.spinner);
  byId('refresh').hidden = true;
}

export function addLoading() {
  byId('card').after(create({ id: 'waiting', hidden: true, innerHTML: '<div class="spinner"></div>' }));
}
function setLoading(isLoading) {
  byId('card').hidden = isLoading;
  byId('waiting').hidden = !isLoading;
}
export const showLoading = () => setLoading(true);
export const showContent = () => setLoading(false);

export function addBottomBar() {
  let previous = scrollY;
  let place = 'none';
  const follow = () => {
    const wanted = scrollY > previous ? BELOW : 'none';
    if (wanted !== place) slide(byId('bottom'), place, wanted, MOTION_MS.bottomBar);
    [previous, place] = [scrollY, wanted];
  };
  addEventListener('scroll', follow, { passive: true });
  return scrollPastTheBar();
}
