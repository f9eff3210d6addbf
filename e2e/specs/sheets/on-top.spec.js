// What lies over a sheet: snackbars, popups and portals.
import { openSheet } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const PANEL = { inside: '<button id="inside">Inside</button>', panel: 'style="height: 300px"' };

test('a snackbar can be pressed, and is in a live region, over every kind of sheet', async ({ driver }) => {
  const other = (tag, id, attributes) =>
    `<${tag} id="${id}" ${attributes} aria-label="${id}"><section style="min-height: 300px"><button>OK</button></section></${tag}>`;
  const more =
    other('div', 'side', 'data-layout-behavior="side-sheet"') +
    other('div', 'plain', 'data-layout-behavior="bottom-sheet" data-modal') +
    other('dialog', 'native', 'data-layout-behavior="bottom-sheet"');
  const scene = await openSheet(driver, { ...PANEL, more });
  await driver.evaluate(() => {
    window.undone = [];
    window.show = (id) => {
      const action = { label: 'Undo', onClick: () => undone.push(id) };
      sw.snackbar($('#page'), { text: 'Removed', duration: 'indefinite', action }).show();
    };
  });
  for (const id of ['sheet', 'side', 'plain', 'native']) {
    // The last one shows before its sheet does.
    if (id === 'native') await scene.change(() => show('native'));
    await scene.change((id) => void sw.sheet($(`#${id}`)).open(), id);
    if (id !== 'native') await scene.change((id) => show(id), id);
    expect(await driver.evaluate(() => $('[role="status"] > .scrollwork-snackbar').closest('[inert]'))).toBe(null);
    await driver.click('.scrollwork-snackbar-action');
    await scene.settled();
  }
  expect(await driver.evaluate(() => undone)).toEqual(['sheet', 'side', 'plain', 'native']);

  await scene.change(() => show('after'));
  await scene.change(() => sw.sheet($('#native')).close());
  await driver.click('.scrollwork-snackbar-action');
  expect(await driver.evaluate(() => [undone.at(-1), errors])).toEqual(['after', []]);
});

test('a snackbar outlasts a modal sheet that is removed', async ({ driver }) => {
  const scene = await openSheet(driver, { tag: 'dialog' });
  await scene.change(() => void sheet.open());
  await scene.change(() => void sw.snackbar($('#page'), { text: 'Saved', duration: 'indefinite' }).show());
  await driver.waitFor(() => $('#sheet .scrollwork-snackbar') !== null);
  await scene.change(() => $('#sheet').remove());
  await driver.waitFor(
    () => $('.scrollwork-snackbar') !== null && Math.round(rect('.scrollwork-snackbar').bottom) === 692,
  );
});

test('a snackbar that moves into a dialog under the pointer times out once that has left', async ({ driver }) => {
  const scene = await openSheet(driver, { tag: 'dialog' });
  await driver.mouse.move(250, 670);
  await scene.change(() => {
    window.reason = sw.snackbar($('#page'), { text: 'Saved', duration: 3000 }).show();
  });
  await driver.mouse.move(252, 670);
  await scene.change(() => void sheet.open());
  await driver.waitFor(() => $('#sheet .scrollwork-snackbar') !== null);
  await driver.mouse.move(250, 20);
  await driver.waitFor(() => !$('.scrollwork-snackbar'));
  expect(await driver.evaluate(() => reason)).toBe('timeout');
});

test('a popup that is portalled into the dialog is not taken for the panel', async ({ driver }) => {
  const scene = await openSheet(driver, { ...PANEL, tag: 'dialog' });
  await scene.change(() => void sheet.open());
  await scene.heard();
  await scene.change(() => {
    const popup = (id) =>
      `<div id="${id}" style="position: fixed; top: 50px; left: 0"><p style="width: 80px; height: 99px"></p></div>`;
    $('#sheet').insertAdjacentHTML('beforeend', `${popup('bare')}<div>${popup('wrapped')}</div>`);
  });
  expect([await scene.at(), await scene.heard()]).toEqual([['collapsed', 400], []]);
  expect(
    await driver.evaluate(() => [
      rect('#bare').width,
      rect('#wrapped').top,
      $('#sheet').querySelectorAll('[data-scrollwork-panel]').length,
    ]),
  ).toEqual([80, 50, 1]);
});

test('data-modal gives a scrim, roles and an inert, still page, under a portal that works, and leaves no trace', async ({
  driver,
}) => {
  const more = '<button id="fab" data-layout-behavior="fab">+</button>';
  const scene = await openSheet(driver, { ...PANEL, attributes: 'data-modal', more, scroller: 'list', start: false });
  const source = () => driver.evaluate(() => document.documentElement.outerHTML);
  const found = await source();
  await scene.change(() => start());
  await scene.scrollTo(500);
  expect((await scene.at())[0]).toBe('hidden');
  await scene.change(() => void sheet.open());
  await scene.change(() => {
    $('#up').focus();
    sw.fab($('#fab')).hide();
    document.body.insertAdjacentHTML(
      'beforeend',
      '<button id="portal" style="position: fixed; top: 500px; z-index: 50">Pick</button>',
    );
    $('#portal').onclick = ({ target }) => target.remove();
  });
  expect(
    await driver.evaluate(() => [document.activeElement.id, $('#sheet').role, $('#sheet').ariaModal, $('#view').inert]),
  ).toEqual(['inside', 'dialog', 'true', true]);
  await driver.click('#portal');
  await driver.wheel(250, 100, 0, 300);
  await driver.drag({ x: 400, y: 450 }, { x: 400, y: 550 }, { hold: true });
  expect(await scene.at()).toEqual(['dragging', 500]);
  expect(await driver.evaluate(() => Number(getComputedStyle($('.scrollwork-sheet-scrim')).opacity))).toBeCloseTo(
    2 / 3,
    1,
  );
  await driver.mouse.up();
  await scene.change(() => sheet.close());
  await scene.change(() => sw.fab($('#fab')).show());
  expect(await driver.evaluate(() => [$('#portal'), $('#fab').inert, $('#view').inert, scroller().scrollTop])).toEqual([
    null,
    false,
    false,
    500,
  ]);
  await scene.change(() => void sheet.open());
  await driver.evaluate(() => page.destroy());
  expect(await source()).toBe(found);
});
