/** More than fit on a screen, for a list whose rows are hidden or side by side. */
const MOST_ROWS = 50;

/** Only these are scored. An element that was ever animated costs more to restyle from then on. */
function rowsOnScreen(list: HTMLElement): Element[] {
  const rows: Element[] = [];
  for (const row of list.children) {
    if (rows.length === MOST_ROWS || row.getBoundingClientRect().top >= innerHeight) break;
    rows.push(row);
  }
  return rows;
}

/**
 * When a list gets its runway, its box moves up and its rows move down in it. Nothing is seen to move, yet Chromium scores
 * both as layout shifts. It does not if transforms undo them for the one frame in which layout changes.
 */
export function splitShift(list: HTMLElement | undefined, runway: number): void {
  const content = list?.closest('[data-scrollwork-content]:not([data-virtual-list])');
  // A list that snaps would scroll after its moved rows.
  if (!('LayoutShift' in globalThis && list && content) || getComputedStyle(list).scrollSnapType !== 'none') return;
  for (const element of [content, ...content.querySelectorAll('[data-scrollwork-leading]'), ...rowsOnScreen(list)]) {
    const translate = `0 ${element === content ? runway : -runway}px`;
    element.animate({ translate: [translate, translate] }, { duration: 1, composite: 'add' });
  }
}
