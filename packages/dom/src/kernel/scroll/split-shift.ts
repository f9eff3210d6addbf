/** More than fit on a screen. */
const MOST_ROWS = 50;

/**
 * When a list gets its runway, its box moves up and its rows move down in it. Nothing is seen to move, yet Chromium scores
 * both as layout shifts. It does not if transforms undo them for the one frame in which layout changes.
 */
export function splitShift(list: HTMLElement | undefined, runway: number): void {
  const content = list?.closest('[data-scrollwork-content]:not([data-virtual-list])');
  // A list that snaps would scroll after its moved rows.
  if (!('LayoutShift' in globalThis && list && content) || getComputedStyle(list).scrollSnapType !== 'none') return;
  for (const element of [
    content,
    ...content.querySelectorAll('[data-scrollwork-leading]'),
    ...[...list.children].slice(0, MOST_ROWS),
  ]) {
    const translate = `0 ${element === content ? runway : -runway}px`;
    element.animate({ translate: [translate, translate] }, { duration: 1, composite: 'add' });
  }
}
