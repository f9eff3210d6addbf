// A change of decor keeps the line that is being read where it is.
import { expect, test } from '../../support/test.js';
import { openHelper } from './page.js';

const ROWS = Array.from(
  { length: 80 },
  (_, index) => `<p id="row-${index}" style="height: 50px; margin: 0">Row</p>`,
).join('');
const PAGES = {
  'the document scrolls': `<h1>Above</h1><main id="content">${ROWS}</main>`,
  'the content scrolls': `<main id="content" style="height: 100vh; overflow: auto">${ROWS}</main>`,
  'something around it scrolls': `<div style="height: 100vh; overflow: auto"><main id="content">${ROWS}</main></div>`,
  'the user has scrolled past it': `<main id="content" style="min-height: 400px">Card</main><div>${ROWS}</div>`,
};

for (const [name, body] of Object.entries(PAGES)) {
  test(`the line stays where ${name}`, async ({ driver }) => {
    await openHelper(driver, body);
    const moves = await driver.evaluate(async () => {
      const row = $('#row-30');
      row.scrollIntoView({ block: 'center' });
      const [, was] = box(row);
      const moves = [];
      for (const step of [
        () => helper.setDecorHeader(bar('a', 163)),
        () => helper.addChildDecorHeader(bar('b')).setDecorFooter(bar('z')),
        () => helper.setDecorAdapter(frame('padding-top: 30px')),
        () => helper.showLoadingView() ?? helper.setDecorHeader(bar('c', 90)).showContentView(),
        () => helper.setDecorHeader().setDecorFooter(),
      ]) {
        step();
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        moves.push(Math.abs(box(row)[1] - was));
      }
      return moves;
    });
    expect(Math.max(...moves), `moved by ${moves}`).toBeLessThanOrEqual(1);
  });
}

test('the line stays in a long paragraph that a narrower frame wraps anew', async ({ driver }) => {
  await openHelper(
    driver,
    `<main id="content" style="font: 16px/20px monospace"><p>${'word '.repeat(2000)}</p></main>`,
  );
  const moved = await driver.evaluate(() => {
    scrollTo(0, 1500);
    const text = $('p').firstChild;
    const boxOf = (word) => {
      const range = new Range();
      range.setStart(text, word * 5);
      range.setEnd(text, word * 5 + 1);
      return range.getBoundingClientRect();
    };
    let word = 0;
    while (boxOf(word).bottom <= innerHeight / 2) word++;
    const was = boxOf(word).top;
    helper.setDecorAdapter(frame('padding: 0 80px'));
    return Math.abs(boxOf(word).top - was);
  });
  expect(moved).toBeLessThanOrEqual(1);
});

test('a card in the middle of the screen makes room for a header, and the page stays', async ({ driver }) => {
  await openHelper(driver, `<div style="height: 900px"></div><main id="content">Card</main><div>${ROWS}</div>`);
  const after = await driver.evaluate(() => {
    scrollTo(0, 600);
    helper.setDecorHeader(bar('a'));
    return [scrollY, box(content)[1]];
  });
  expect(after).toEqual([600, 340]);
});
