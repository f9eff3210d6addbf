// When the content gets another height, the browser shows the result at once, and the engine's animation comes a frame
// or two later. This holds the sheet where it was until then.

import { lengthOf } from '../../helpers/geometry.js';
import { windowOf } from '../../helpers/listen.js';
import type { SheetPart } from './context.js';
import { panelsOf } from './panel.js';

export const glide: SheetPart = (sheet, context) => {
  // jsdom has none, and no heights either.
  if (!windowOf(sheet).ResizeObserver) return;
  let held = 0;
  let filler: string | null = null;
  let turn = 0;
  const observed = new WeakSet<Element>();

  const render = context.render((patches) => {
    for (const panel of panelsOf(sheet).filter((each) => !observed.has(each))) {
      observed.add(panel);
      observer.observe(panel, { box: 'border-box' });
    }
    patches.set(
      sheet,
      { 'data-scrollwork-holds': held ? '' : null },
      { 'border-image': filler, transform: held ? `translateY(${held}px)` : null },
    );
  });
  context.onStatus(() => {
    if (!held) return;
    held = 0;
    render();
  });

  /** A panel that has shrunk no longer reaches the bottom from where it was. Its colour is drawn on below it. */
  const fillUntilSettled = (): void => {
    const [panel] = panelsOf(sheet);
    const { start = 0, width = 0 } = context.status ?? {};
    if (!panel) return;
    const colour = `${getComputedStyle(panel).backgroundColor} 0 ${start + width}px`;
    const depth = `calc(100vh + ${getComputedStyle(sheet).paddingBottom})`;
    filler = `linear-gradient(90deg, #0000 ${start}px, ${colour}, #0000 0) 0 0 1 / 0 0 ${depth} / 0 0 100vh`;
    render();
    const mine = ++turn;
    context.page.settled().then(() => {
      if (mine !== turn) return;
      [held, filler] = [0, null];
      render();
    });
  };
  context.on('sheet-glide', fillUntilSettled);

  const observer = new (windowOf(sheet).ResizeObserver)(([entry]) => {
    const at = context.status;
    const fits = entry?.target.matches('[data-scrollwork-fits="true"]');
    if (!at || !context.isAtRest || at.phase === 'hidden' || !fits) return;
    const jump = sheet.scrollTop - at.resting;
    // A panel that fills the sheet is only scrolled.
    if (Math.abs(jump) < 1 || (jump > 0 && at.extent > lengthOf(getComputedStyle(sheet).height) - 1)) return;
    held = jump;
    fillUntilSettled();
  });
  context.signal.addEventListener('abort', () => observer.disconnect());
};
