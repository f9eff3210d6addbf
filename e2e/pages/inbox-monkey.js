// A simulated user of the inbox. Its events are dispatched in the page, and it seldom waits for what it has started.
const $ = (selector) => document.querySelector(selector);
const frame = () => new Promise(requestAnimationFrame);
const folder = () => $('.folder:not([inert])');

/** Sets a field as typing would, past the setter by which React knows its own changes. */
export function fill(field, text) {
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, text);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Returns a function that takes one action, chosen by the seed, and resolves with its name. */
export function createMonkey(seed) {
  let state = seed;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const between = (low, high) => low + random() * (high - low);
  const oneOf = (items) => items[Math.floor(random() * items.length)];
  const pointInList = () => [between(60, 400), between(240, 600)];
  const row = () => document.elementFromPoint(...pointInList())?.closest('.message');

  async function drag([x, y], dx, dy, pointerType) {
    const target = document.elementFromPoint(x, y);
    const fire = (type, along) => {
      const at = { clientX: x + dx * along, clientY: y + dy * along };
      // What has been removed no longer bubbles, but a real pointer's events would go on.
      (target.isConnected ? target : document).dispatchEvent(
        new PointerEvent(type, { ...at, pointerType, pointerId: 7, bubbles: true }),
      );
    };
    fire('pointerdown', 0);
    for (const along of [0.2, 0.6]) fire('pointermove', along);
    await frame();
    fire('pointermove', 1);
    fire(random() < 0.15 ? 'pointercancel' : 'pointerup', 1);
  }

  async function pull() {
    // Only there does it refresh, and the other actions seldom leave the list there.
    folder().scrollTo(0, 0);
    await frame();
    await drag(pointInList(), 0, between(20, 300), 'mouse');
  }

  async function fullSwipe() {
    await drag([60, between(240, 600)], 420, 0, 'mouse');
    // Its action runs once the row has slid out, and most other actions would interrupt that.
    for (let count = 0; count < 20; count++) await frame();
  }

  const onPage = {
    scroll: [30, () => folder().scrollBy(0, between(-400, 400))],
    jump: [2, () => folder().scrollTo(0, random() * folder().scrollHeight)],
    top: [4, () => folder().scrollTo(0, 0)],
    tab: [4, () => $(`#tab-${oneOf(['inbox', 'inbox', 'inbox', 'starred', 'sent', 'archive'])}`).click()],
    // By mouse, since a dispatched touch scrolls nothing.
    swipe: [7, () => drag(pointInList(), between(-400, 400), between(-10, 10), 'mouse')],
    fullSwipe: [1.5, fullSwipe],
    pull: [3, pull],
    dragBar: [3, () => drag([250, 30], 0, between(-150, 150), 'touch')],
    delete: [2, () => row()?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Delete', bubbles: true }))],
    undo: [4, () => $('.scrollwork-snackbar-action')?.click()],
    star: [2, () => row()?.querySelector('.icon-button')?.click()],
    read: [1, () => row()?.querySelector('button').click()],
    compose: [1, () => $('#write').click()],
    search: [0.6, () => fill($('#search'), oneOf(['', '', '', 'otter', 'ferry map', 'no such thing']))],
    refresh: [0.4, () => $('#refresh').click()],
    offline: [0.2, () => $('#offline').click()],
    recover: [
      3,
      () =>
        (
          $('#offline[aria-pressed=true]') ?? folder().querySelector(':not([hidden]) > * > .scrollwork-loading-button')
        )?.click(),
    ],
  };
  const inSheet = {
    write: [
      3,
      (sheet) => {
        for (const field of sheet.querySelectorAll('input')) fill(field, `n${state % 100}@example.com`);
      },
    ],
    confirm: [1, (sheet) => sheet.querySelector('.button')?.click()],
    escape: [2, (sheet) => sheet.requestClose()],
    forceClose: [1, (sheet) => sheet.close()],
    close: [1, (sheet) => sheet.querySelector('.icon-button').click()],
    dragSheet: [2, () => drag([250, between(330, 400)], between(0, 240), between(-50, 290), 'mouse')],
  };

  return async () => {
    const sheet = $('dialog[open]');
    const actions = Object.entries(sheet ? inSheet : onPage);
    let left = random() * actions.reduce((sum, [, [weight]]) => sum + weight, 0);
    const [name, [, act]] = actions.find(([, [weight]]) => {
      left -= weight;
      return left <= 0;
    });
    await act(sheet);
    // Some actions share a frame with the next.
    if (random() < 0.6) await frame();
    return name;
  };
}
