// What scrolling has hidden can still be reached by a keyboard and a screen reader.
import { collapsingRow, items, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';
import { openPage } from '../guest/page.js';

const nav = (behavior) =>
  `<nav id="float" data-layout-behavior="${behavior}" style="height: 64px"><a id="goal" href="#">Home</a></nav>`;
const fab = (attributes) => `<button id="goal" data-layout-behavior="fab" ${attributes}>+</button>`;
const FLOATS = {
  'a bar that hides on scroll': { floats: nav('hide-on-scroll') },
  'a bar that hides with the app bar': { floats: nav('hide-with-app-bar') },
  'a FAB that hides on scroll': { floats: fab('data-hide-on-scroll') },
  'a FAB on a collapsed bar': {
    rows: collapsingRow(),
    floats: fab('data-anchor="bar" data-anchor-gravity="bottom end"'),
  },
};

/** Runs in the page. */
function look() {
  const goal = $('#goal');
  const { x, y, width, height } = goal.getBoundingClientRect();
  return {
    state: goal.closest('[data-state]').dataset.state,
    isPressable: document.elementFromPoint(x + width / 2, y + height / 2) === goal,
    isReadAloud: !goal.closest('[inert], [aria-hidden]') && getComputedStyle(goal).visibility === 'visible',
    position: scroller().scrollTop,
  };
}

for (const [name, setup] of Object.entries(FLOATS)) {
  for (const scroller of name.includes('FAB') ? ['document'] : Object.keys(SCROLLERS)) {
    test(`Tab brings back ${name}, and scrolls nothing (${scroller})`, async ({ driver }) => {
      const content = `${items(20)}<input id="last"><div style="height: 2000px"></div>`;
      const scene = await openPage(driver, { ...setup, scroller, content });
      await scene.scrollTo(800);
      await scene.change(() => $('#last').focus());
      const hidden = { state: 'hidden', isPressable: false, isReadAloud: true, position: 800 };
      expect(await driver.evaluate(look)).toEqual(hidden);

      await driver.key('Tab');
      await driver.waitFor(() => document.activeElement.id === 'goal');
      await scene.settled();
      const shown = { ...hidden, state: 'shown', isPressable: true };
      expect(await driver.evaluate(look)).toEqual(shown);
      await scene.scrollTo(900);
      expect(await driver.evaluate(look)).toEqual({ ...shown, position: 900 });

      await scene.change(() => $('#goal').blur());
      await scene.scrollTo(1000);
      expect(await driver.evaluate(look)).toEqual({ ...hidden, position: 1000 });
    });
  }
}

for (const behavior of ['hide-on-scroll', 'hide-with-app-bar']) {
  test(`a bar with ${behavior} still leaves after a click has put the focus in it`, async ({ driver }) => {
    const floats = nav(behavior).replace('<a id="goal" href="#">Home</a>', '<button id="goal">Home</button>');
    const scene = await openPage(driver, { floats });
    await driver.click('#goal');
    await driver.waitFor(() => document.activeElement.id === 'goal');
    await scene.settled();
    await scene.scrollTo(500);
    expect(await scene.attribute('#float', 'data-state')).toBe('hidden');
  });
}
