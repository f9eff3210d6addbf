import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, NO_PAN, test } from '../../support/test.js';

const START = '<div data-swipe-actions="start"><button class="archive">Archive</button></div>';
const END =
  '<div data-swipe-actions="end"><button class="flag">Flag</button><button class="delete">Delete</button></div>';
const row = (index, sides = START + END) =>
  `<div id="r${index}" data-layout-behavior="swipe-actions"><div class="face"><button class="read">Row ${index}</button></div>${sides}</div>`;
const rows = (count, sides) => Array.from({ length: count }, (_, index) => row(index, sides)).join('');

const CSS = `* { scrollbar-width: none } .face { height: 50px } [data-swipe-actions] > * { width: 80px }
  .archive { background: rgb(0 128 0) } .delete { background: rgb(200 0 0) }`;
/** The middle of a row, below a bar of 56 px. */
const yOf = (index) => 81 + 50 * index;

async function open(driver, setup) {
  const scene = await openScene(driver, { rows: QUICK_RETURN, css: CSS, content: rows(40), ...setup });
  await driver.evaluate(() => {
    window.heard = [];
    window.shift = (id) => Math.round(rect(`#${id} .face`).x - rect(`#${id}`).x);
    addEventListener('scrollwork:actions', ({ target, detail }) => heard.push(`${target.id} ${detail.side}`));
    addEventListener('scrollwork:beforeswipe', (event) => {
      heard.push(`may ${event.detail.action.className} ${event.detail.direction}`);
      if (window.refuses) event.preventDefault();
    });
    addEventListener('click', ({ target }) => heard.push(target.className));
  });
  return {
    ...scene,
    heard: () => driver.evaluate(() => heard.splice(0)),
    /** Waits until the row's content has moved that far to the right, and the row knows it. */
    rests: (id, x) =>
      driver.waitFor(
        ([id, x]) =>
          shift(id) === x && 'state' in $(`#${id}`).dataset === (x !== 0) && !$(`#${id}`).style.scrollSnapType,
        [id, x],
      ),
  };
}

const swipe = (driver, index, from, to, options) =>
  driver.drag({ x: from, y: yOf(index) }, { x: to, y: yOf(index) }, { pointer: 'mouse', ...options });

test('rows on screen have a layer before they are touched, and those far down a long list do not', async ({
  driver,
}) => {
  test.skip(!driver.can.cdp, 'Only Chromium lists its layers.');
  await open(driver, { content: rows(400) });
  const cdp = await driver.cdp();
  let layers = [];
  cdp.on('LayerTree.layerTreeDidChange', (event) => {
    layers = event.layers ?? layers;
  });
  await cdp.send('LayerTree.enable');
  const { root } = await cdp.send('DOM.getDocument');
  async function isDrawnApart(selector) {
    const { nodeId } = await cdp.send('DOM.querySelector', { nodeId: root.nodeId, selector });
    const { node } = await cdp.send('DOM.describeNode', { nodeId });
    return layers.some((layer) => layer.drawsContent && layer.backendNodeId === node.backendNodeId);
  }
  await driver.evaluate(() => scroller().scrollBy(0, 1));
  await expect.poll(() => isDrawnApart('#r3')).toBe(true);
  expect(await isDrawnApart('#r399')).toBe(false);
});

async function openWithNoScript(driver) {
  await open(driver, { start: false, content: rows(3) + row(3, END) + row(4, START) });
  await driver.waitFor(() => [0, 1, 2, 3, 4].every((index) => shift(`r${index}`) === 0));
}

test('with no script, rows start closed', async ({ driver }) => {
  await openWithNoScript(driver);
  expect(await driver.evaluate(() => [rect('#r0 .face').width, scroller().scrollWidth])).toEqual([500, 500]);
});

test('with no script, a finger opens either side', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  await openWithNoScript(driver);
  await swipe(driver, 0, 200, 280, { pointer: 'touch' });
  await driver.waitFor(() => shift('r0') === 80);
  await swipe(driver, 1, 480, 20, { pointer: 'touch' });
  await driver.waitFor(() => shift('r1') === -160);
});

for (const [pointer, scroller, dir] of [
  ['touch', 'document', 'ltr'],
  ['touch', 'list', 'rtl'],
  ['mouse', 'list', 'ltr'],
  ['mouse', 'root', 'rtl'],
]) {
  const sign = dir === 'rtl' ? -1 : 1;
  const mirrored = (x) => 250 + (x - 250) * sign;
  const across = (driver, index, from, to, options) =>
    swipe(driver, index, mirrored(from), mirrored(to), { pointer, ...options });

  test(`a ${pointer} opens one row at a time, and a press closes it (${dir})`, async ({ driver }) => {
    test.skip(pointer === 'touch' && !driver.can.touchPan, NO_PAN);
    const scene = await open(driver, { scroller, root: `dir="${dir}"` });
    await across(driver, 1, 400, 270);
    await scene.rests('r1', -160 * sign);
    expect(await scene.heard()).toEqual(['r1 end']);
    await across(driver, 2, 200, 270);
    await scene.rests('r2', 80 * sign);
    await scene.rests('r1', 0);
    expect((await scene.heard()).sort()).toEqual(['r1 null', 'r2 start']);

    await driver.click({ x: 250, y: yOf(2) });
    await scene.rests('r2', 0);
    await across(driver, 3, 400, 350);
    await driver.waitFor(() => heard.includes('r3 null'));
    await across(driver, 3, 400, 270);
    await scene.rests('r3', -160 * sign);
    await driver.click('#r3 .flag');
    await scene.rests('r3', 0);
    expect((await scene.heard()).filter((each) => !each.startsWith('r3 '))).toEqual(['r2 null', 'flag']);
    expect(await scene.errors()).toEqual([]);
  });

  test(`a full swipe by ${pointer} runs the outermost action once, unless refused (${dir})`, async ({ driver }) => {
    test.skip(pointer === 'touch' && !driver.can.touchPan, NO_PAN);
    const scene = await open(driver, { scroller, root: `dir="${dir}"` });
    await across(driver, 1, 480, 60, { hold: true });
    await driver.waitFor(() => $('#r1 [data-swipe-actions=end][data-armed]'));
    expect(await driver.colours([{ x: mirrored(450), y: yOf(1) }])).toEqual(['200,0,0']);
    expect(await scene.heard()).toEqual(['r1 end']);
    await driver[pointer].up();
    await scene.rests('r1', 0);
    expect(await scene.heard()).toEqual(['may delete end-to-start', 'delete', 'r1 null']);

    await driver.evaluate(() => void Object.assign(window, { refuses: true }));
    await across(driver, 2, 20, 440, { hold: true });
    await driver.waitFor(() => $('#r2 [data-swipe-actions=start][data-armed]'));
    await driver[pointer].up();
    await driver.waitFor(() => heard.includes('r2 null'));
    expect(await scene.heard()).toEqual(['r2 start', 'may archive start-to-end', 'r2 null']);
    await scene.rests('r2', 0);
    expect(await driver.evaluate(() => [$('[data-armed]'), errors])).toEqual([null, []]);
  });
}

test('nothing runs by a flick, a cancelled touch, a disabled action or where full swipes are off', async ({
  driver,
}) => {
  const pointer = driver.can.touchPan ? 'touch' : 'mouse';
  const content =
    row(0) + row(1, END.replace('>', ' data-full-swipe="false">')) + row(2, END.replace('"delete"', '$& disabled'));
  const scene = await open(driver, { content: content + row(3) });
  await swipe(driver, 0, 450, 250, { pointer, fling: true, steps: 4 });
  await scene.rests('r0', -160);
  for (const index of [1, 2]) {
    await swipe(driver, index, 480, 20, { pointer });
    await scene.rests(`r${index}`, -160);
  }
  if (driver.can.touchPan) {
    await swipe(driver, 3, 490, 10, { pointer, hold: true });
    await driver.waitFor(() => $('[data-armed]'));
    await driver.touch.cancel();
    await driver.waitFor(() => shift('r3') >= -160 && !$('[data-armed]'));
  }
  expect((await scene.heard()).filter((each) => !/^r\d/.test(each))).toEqual([]);
});

test('Tab shows the action that has the focus, Escape closes, and the place survives a removal', async ({ driver }) => {
  const scene = await open(driver, { content: rows(3) });
  const focused = () =>
    driver.evaluate(() => `${document.activeElement.closest('[id]')?.id} ${document.activeElement.className}`);
  await driver.evaluate(() => {
    $('#r1 .delete').onclick = () => $('#r1').remove();
    $('#r0 .read').focus();
  });
  for (const [key, stop, x] of [
    ['Tab', 'r0 archive', 80],
    ['Tab', 'r0 flag', -160],
    ['Escape', 'r0 read', 0],
    ['Tab', 'r0 archive', 80],
    ['Enter', 'r0 read', 0],
    ['Tab', 'r0 archive', 80],
    ['Tab', 'r0 flag', -160],
    ['Tab', 'r0 delete', -160],
    ['Tab', 'r1 read', 0],
    ['Shift+Tab', 'r0 delete', -160],
  ]) {
    await driver.key(key);
    await scene.rests('r0', x);
    await expect.poll(focused).toBe(stop);
  }
  if (driver.engine === 'chromium') expect(await driver.axe({ runOnly: ['wcag2a'] })).toEqual([]);
  await driver.evaluate(() => $('#r1 .delete').focus());
  await driver.key('Enter');
  await expect.poll(focused).toBe('r2 read');
  expect(await scene.errors()).toEqual([]);
});

test('where the content takes no focus, the row itself does, and no neighbour opens', async ({ driver }) => {
  const scene = await open(driver, { content: rows(3).replaceAll('button class="read"', '$& disabled') });
  await driver.evaluate(() => {
    $('#r0 .archive').onclick = () => $('#r0').remove();
    $('#r0 .archive').focus();
  });
  await driver.key('Enter');
  await driver.waitFor(() => document.activeElement.id === 'r1');
  await scene.rests('r1', 0);
  await driver.key('Tab');
  await scene.rests('r1', 80);
});

test('commands open and close, and a row that is scrolled away, moved or hidden comes back closed', async ({
  driver,
}) => {
  const scene = await open(driver, { scroller: 'list' });
  const openAtOnce = (side) =>
    driver.evaluate((side) => {
      sw.swipeActions($('#r1')).open(side, { animate: false });
      return [sw.swipeActions($('#r1')).side, shift('r1')];
    }, side);
  await driver.evaluate(() => sw.swipeActions($('#r0')).open('start'));
  await scene.rests('r0', 80);
  expect(await openAtOnce('end')).toEqual(['end', -160]);
  await scene.rests('r0', 0);
  expect(await driver.evaluate(() => sw.swipeActions($('#r1')).close({ animate: false }) ?? shift('r1'))).toBe(0);

  for (const reuse of [
    () => void $('#content').append($('#r1')),
    () => void scroller().scrollTo(0, 900),
    async () => {
      $('#r1').hidden = true;
      while ($('#r1').dataset.state) await new Promise(requestAnimationFrame);
      $('#r1').hidden = false;
    },
  ]) {
    expect(await openAtOnce('start')).toEqual(['start', 80]);
    await driver.evaluate(reuse);
    await scene.rests('r1', 0);
  }

  // The same element for an item with other sides.
  await driver.evaluate(() => $('#r2 [data-swipe-actions=start]').remove());
  await driver.frames();
  await scene.rests('r2', 0);
  await driver.evaluate((start) => $('#r2').insertAdjacentHTML('beforeend', start), START);
  await scene.rests('r2', 0);
  await driver.setViewport(460, 700);
  await driver.waitFor(() => rect('#r2').width === 460 && shift('r2') === 0 && shift('r3') === 0);

  await openAtOnce('end');
  await driver.evaluate(() => page.destroy());
  expect(await driver.evaluate(() => [shift('r1'), $('#r1').outerHTML, errors])).toEqual([0, row(1), []]);
});

test('mistakes name the row and the fix', async ({ driver }) => {
  const scene = await open(driver, { content: row(0, END) + row(1, `<p>More</p>${END}`) });
  const thrown = await scene.change(() => {
    sw.swipeActions($('#r0')).open('start');
    sw.swipeActions($('#r1')).open('end');
    sw.swipeActions($('#content')).close();
    try {
      sw.swipeActions($('#r0')).open('left');
    } catch ({ message }) {
      return message;
    }
  });
  expect([thrown, ...(await scene.errors())]).toEqual([
    '<div#r0> has no side left. Use "start" or "end".',
    '<div#r0> has no actions to open there. Give it a child with data-swipe-actions="start".',
    '<div#r1> has 2 elements beside its actions. Wrap what the row shows in exactly one.',
    '<div#content> cannot take this command. It needs data-layout-behavior="swipe-actions".',
  ]);
});

test('in a pager, a row keeps the drags that it has actions for', async ({ driver }) => {
  const body = `<div id="page" data-coordinator><header data-layout-behavior="app-bar">${QUICK_RETURN}</header>
    <main data-layout-behavior="scrolling-view"><div id="pager" data-layout-behavior="pager">
    <section>${rows(3, START)}</section><section id="next"></section></div></main></div>`;
  const scene = await open(driver, { body });
  await swipe(driver, 1, 200, 270);
  await scene.rests('r1', 80);
  await swipe(driver, 1, 300, 230);
  await scene.rests('r1', 0);
  expect(await driver.evaluate(() => $('#pager').scrollLeft)).toBe(0);
  await swipe(driver, 1, 450, 50, { pointer: driver.can.touchPan ? 'touch' : 'mouse' });
  await driver.waitFor(() => !$('#next').inert);
});

test('a sideways wheel opens either side', async ({ driver }) => {
  const scene = await open(driver);
  // Without `scroll-initial-target`, the first turn only gives the start side its snap point.
  await driver.wheel(250, yOf(2), -1, 0);
  await driver.waitFor(() => $('#r2 .archive').style.scrollSnapAlign);
  await driver.frames();
  await driver.wheel(250, yOf(2), -79, 0);
  await driver.waitFor(() => Math.abs(shift('r2') - 80) <= 1 && $('#r2').dataset.state === 'open-start');
  await driver.key('Escape');
  await scene.rests('r2', 0);
  await driver.wheel(250, yOf(2), 160, 0);
  await scene.rests('r2', -160);
});

for (const animate of [true, false]) {
  test(`a row that is closed while the browser snaps it stays closed (animate: ${animate})`, async ({ driver }) => {
    const scene = await open(driver);
    await driver.evaluate((animate) => {
      const close = () => sw.swipeActions($('#r2')).close({ animate });
      addEventListener('scrollwork:actions', close, { once: true });
    }, animate);
    await driver.wheel(250, yOf(2), 130, 0);
    await driver.waitFor(() => heard.length > 1);
    await scene.rests('r2', 0);
    await driver.frames(30);
    expect([await driver.evaluate(() => shift('r2')), await scene.heard()]).toEqual([0, ['r2 end', 'r2 null']]);
  });
}

test('an open row follows a change of its actions, and closes when they are gone', async ({ driver }) => {
  const scene = await open(driver, { content: row(0, END) });
  await driver.evaluate(() => sw.swipeActions($('#r0')).open('end'));
  await scene.rests('r0', -160);
  for (const [change, x] of [
    [() => $('#r0 .delete').insertAdjacentHTML('afterend', '<button class="more">More</button>'), -240],
    [(start) => $('#r0').insertAdjacentHTML('beforeend', start), -240],
    [() => $('#r0 .more').style.setProperty('width', '200px'), -360],
    [() => $('#r0 .more').toggleAttribute('hidden'), -160],
    [() => $('#r0 .delete').remove(), -80],
    [() => $('#r0 [data-swipe-actions=end]').remove(), 0],
  ]) {
    await driver.evaluate(change, START);
    await driver.frames(3);
    await scene.rests('r0', x);
  }
  expect([await scene.heard(), await scene.errors()]).toEqual([['r0 end', 'r0 null'], []]);
});

test('a full swipe submits the form that is its action, unless the button is disabled', async ({ driver }) => {
  const form = (attributes = '', onButton = '') => `<div data-swipe-actions="end">
    <form onsubmit="heard.push('submit'); return false" ${attributes}><input type="hidden"><button class="delete" ${onButton}>Delete</button></form></div>`;
  const content = row(0, form()) + row(1, form('style="display: contents"')) + row(2, form('', 'disabled'));
  const scene = await open(driver, { content });
  for (const index of [0, 1]) {
    await swipe(driver, index, 480, 60, { hold: true });
    await driver.waitFor(() => $('[data-armed]'));
    expect(await driver.colours([{ x: 450, y: yOf(index) }])).toEqual(['200,0,0']);
    await driver.mouse.up();
    await scene.rests(`r${index}`, 0);
    expect((await scene.heard()).slice(1, -1)).toEqual(['may delete end-to-start', 'delete', 'submit']);
  }
  await swipe(driver, 2, 480, 60);
  await scene.rests('r2', -80);
  expect(await scene.heard()).toEqual(['r2 end']);
});
