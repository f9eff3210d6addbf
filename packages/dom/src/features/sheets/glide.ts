// When the content gets another height, the browser shows the result at once, and the engine's animation comes a frame
// or two later. This holds the sheet where it was until then.
import { lengthOf } from '../../helpers/geometry.js';
import type { PageSide } from '../../kernel/public.js';
import { panelsOf } from './panel.js';
import { followStance, windowOf } from './stance.js';

export const glide: PageSide = (sheet, page) => {
  // jsdom has none, and no heights either.
  if (!windowOf(sheet).ResizeObserver) return;
  let held = 0;
  let filler: string | null = null;
  let turn = 0;
  const observed = new WeakSet<Element>();

  const render = page.render((marks) => {
    for (const panel of panelsOf(sheet).filter((each) => !observed.has(each))) {
      observed.add(panel);
      observer.observe(panel, { box: 'border-box' });
    }
    marks.set(
      sheet,
      { 'data-scrollwork-holds': held ? '' : null },
      { 'border-image': filler, transform: held ? `translateY(${held}px)` : null },
    );
  });
  const stance = followStance(page, () => {
    if (!held) return;
    held = 0;
    render();
  });

  /** A panel that has shrunk no longer reaches the bottom from where it was. Its colour is drawn on below it. */
  const fillUntilSettled = (): void => {
    const [panel] = panelsOf(sheet);
    const { start = 0, width = 0 } = stance() ?? {};
    if (!panel) return;
    const colour = `${getComputedStyle(panel).backgroundColor} 0 ${start + width}px`;
    const depth = `calc(100vh + ${getComputedStyle(sheet).paddingBottom})`;
    filler = `linear-gradient(90deg, #0000 ${start}px, ${colour}, #0000 0) 0 0 1 / 0 0 ${depth} / 0 0 100vh`;
    render();
    const mine = ++turn;
    page.settled().then(() => {
      if (mine !== turn) return;
      [held, filler] = [0, null];
      render();
    });
  };
  page.on('sheet-glide', fillUntilSettled, { private: true });

  const observer = new (windowOf(sheet).ResizeObserver)(([entry]) => {
    const at = stance();
    if (
      !at ||
      at.lifted ||
      at.scrolling ||
      at.phase === 'hidden' ||
      !entry?.target.matches('[data-scrollwork-fits="true"]')
    )
      return;
    const jump = sheet.scrollTop - at.resting;
    // A panel that fills the sheet is only scrolled.
    if (Math.abs(jump) < 1 || (jump > 0 && at.extent > lengthOf(getComputedStyle(sheet).height) - 1)) return;
    held = jump;
    fillUntilSettled();
  });
  page.signal.addEventListener('abort', () => observer.disconnect());
};
