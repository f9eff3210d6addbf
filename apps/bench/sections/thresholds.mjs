// What starts at a scroll position, on a page that froze before the finger came down.
import { frozenDrag } from '../probes/frozen-drag.mjs';
import { darknessOf, markerRow } from '../read-picture.mjs';
import { count, percent, table, verdict } from '../report/cells.mjs';
import { bar, madeHeavy, view } from '../scenes/markup.mjs';

const scene = madeHeavy({
  body: `${bar(`<div data-scroll-flags="scroll exitUntilCollapsed" data-content-scrim="#000" style="height: 200px; min-height: 56px">
      <div data-collapse-mode="parallax" style="background: #fff"></div></div>`)}${view()}
    <button id="fab" data-layout-behavior="fab" data-anchor="bar" data-anchor-gravity="bottom end"></button>`,
  css: '#fab { width: 56px; height: 56px; margin: 16px; border: 0; background: #f0f }',
  ruler: null,
});

const BROWSERS = { 'with TimelineTrigger': '', without: 'delete window.TimelineTrigger' };

const read = async (camera) => ({
  scrim: darknessOf(await camera.pixel(250, 20)),
  hasFab: (await markerRow(camera, 456)) !== null,
});

export const thresholds = {
  async measure(lab) {
    const figures = {};
    for (const [name, before] of Object.entries(BROWSERS)) {
      await lab.open({ ...scene, before });
      await lab.page.waitForLoadState('networkidle');
      const frames = await frozenDrag(lab, { from: [250, 760], by: [0, -640], read });
      if (!frames[0].hasFab) throw new Error('The FAB is not on screen.');
      const { scrim, hasFab } = frames.at(-1);
      figures[name] = { scrim, fabHidden: Number(!hasFab), steps: new Set(frames.map((each) => each.scrim)).size - 1 };
    }
    return figures;
  },

  report: (figures) =>
    table(
      ['in the freeze', 'scrim reached', 'frames of its fade', 'FAB hidden', 'both on time'],
      Object.entries(figures).map(([name, { scrim, steps, fabHidden }]) => [
        name,
        percent(scrim),
        count(steps),
        percent(fabHidden),
        verdict(scrim.median > 0.99 && fabHidden.median === 1),
      ]),
    ),
};
