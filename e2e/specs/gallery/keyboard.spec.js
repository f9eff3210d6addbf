// Works every demo by keys alone. Driven by the list of demos, so a new page is covered without a line here.
import { readDemos } from '../../../apps/gallery/site/read-demos.mjs';
import { expect, openDemo, test } from './gallery.js';

const MOST_KEYS = 80;

/** Runs in the page. Makes `guide`, which knows what a pointer can use and picks the keys that should lead there. */
function makeGuide() {
  const CONTROL = 'a[href], button, input, select, textarea, summary, [tabindex="0"], [role=tab]';
  const all = (selector, scope = document) => [...scope.querySelectorAll(selector)];
  const reached = new Set();
  const opened = [];

  // Rows of filler are alike, so three stand for a list.
  for (const row of all(':is(.row, li):nth-child(n + 4)')) {
    if (!row.closest('.menu') && (row.matches(CONTROL) || row.querySelector(CONTROL))) row.remove();
  }

  const isControl = (element) => element.matches(CONTROL) && !element.matches(':disabled, [aria-disabled=true]');
  // The browser's own arrow keys go round a group of radio buttons.
  const isReached = (control) =>
    reached.has(control) || (control.type === 'radio' && [...reached].some(({ name }) => name === control.name));
  const missingIn = (scope) =>
    [scope, ...all(CONTROL, scope)].filter((each) => isControl(each) && !isReached(each) && !each.closest('[hidden]'));
  const looksPressable = (element) => element.onclick || getComputedStyle(element).cursor === 'pointer';
  const label = (element) => element.outerHTML.slice(0, 100);

  window.guide = {
    missing: () => missingIn(document.body).map(label),

    pointerOnly: () =>
      all('body *')
        .filter((element) => looksPressable(element) && !element.closest(`label, [role=slider], ${CONTROL}`))
        .filter((element) => !element.querySelector(CONTROL))
        .map(label),

    /** Once the page is at rest and some of the focused element can be seen, the next key or else 'done'. */
    async step() {
      for (const coordinator of window.coordinators ?? []) await coordinator.settled();
      return this.isFocusInSight() && this.nextKey();
    },

    isFocusInSight() {
      const focused = document.activeElement;
      const { left, top, right, bottom } = focused.getBoundingClientRect();
      const [from, to] = [Math.max(0, top), Math.min(innerHeight, bottom)];
      const showsAt = (share) =>
        focused.contains(document.elementFromPoint(left + (right - left) * share, from + (to - from) * share));
      // No point hits what takes no pointer events, such as the refresh button.
      if (getComputedStyle(focused).pointerEvents === 'none') return from < to;
      return focused === document.body || [0.5, 0.2, 0.8].some(showsAt);
    },

    nextKey() {
      const focused = document.activeElement;
      reached.add(focused);
      const controlled = document.getElementById(focused.getAttribute('aria-controls'));
      if (focused.role === 'tab') {
        const isDone = !controlled || missingIn(controlled).length === 0;
        if (isDone && missingIn(focused.parentElement).length > 0) return 'ArrowRight';
      } else if (controlled && !opened.includes(controlled) && !controlled.contains(focused)) {
        opened.push(controlled);
        return 'Enter';
      }
      if (focused.matches('details:not([open]) > summary')) return 'Enter';
      const sheet = opened.findLast(({ dataset }) => dataset.state !== 'hidden');
      if (!sheet) return missingIn(document.body).length > 0 ? 'Tab' : 'done';
      if (!sheet.contains(focused) || missingIn(sheet).length > 0) return 'Tab';
      if (sheet.dataset.dismissible !== 'false') return 'Escape';
      return focused.type === 'submit' ? 'Enter' : 'Tab';
    },
  };
}

for (const { name } of readDemos()) {
  test(`${name} can be worked by keyboard alone`, async ({ driver, gallery }) => {
    await openDemo(driver, gallery, name);
    await driver.waitFor(() => !document.querySelector('[aria-busy=true]'));
    await driver.evaluate(makeGuide);
    expect(await driver.evaluate(() => guide.pointerOnly())).toEqual([]);

    const nextKey = () => driver.waitFor(() => guide.step());
    const keys = [];
    for (let key = await nextKey(); key !== 'done' && keys.length < MOST_KEYS; key = await nextKey()) {
      keys.push(key);
      await driver.key(key);
    }
    expect(await driver.evaluate(() => guide.missing())).toEqual([]);
    expect(keys.length, 'it never got out of a sheet').toBeLessThan(MOST_KEYS);
    expect(await driver.evaluate(() => problems)).toEqual([]);
  });
}
