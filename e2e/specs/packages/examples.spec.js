// The apps in examples/, installed by the README's own command and built with their frameworks' default settings.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from '../../support/test.js';
import { installExample, run, test } from './project.js';
import { serveFolder } from './servers.js';

/** The theme's `primary-container` and `surface-raised`, in a light scheme. */
const COLOURS = { fab: '224,224,255', sheet: '238,236,246' };

/** Runs `steps` on the page at `url`, which must log nothing and keep its engine in a worker. */
async function visit(driver, url, steps) {
  const complaints = [];
  const { page } = driver;
  const onError = ({ message }) => complaints.push(message);
  const onConsole = (message) => {
    const isProblem = /warning|error/.test(message.type()) && !message.location().url.endsWith('favicon.ico');
    if (isProblem) complaints.push(message.text());
  };
  page.on('pageerror', onError).on('console', onConsole);
  try {
    await driver.goto(url);
    await driver.evaluate(() => {
      window.$ = (selector) => document.querySelector(selector);
      window.rect = (selector) => $(selector).getBoundingClientRect();
    });
    await driver.waitFor(() => $('header').dataset.state === 'expanded');
    await steps();
    expect([complaints, page.workers().length]).toEqual([[], 1]);
  } finally {
    page.off('pageerror', onError).off('console', onConsole);
    await driver.open('');
  }
}

async function collapse(driver) {
  await driver.wheel(250, 400, 0, 600);
  await driver.waitFor(() => scrollY === 600 && rect('header').bottom === 56);
  await driver.waitFor(() => getComputedStyle($('[data-layout-behavior=hint]')).opacity === '0');
}

async function openSheet(driver) {
  await driver.waitFor(() => $('[data-layout-behavior=fab]')?.dataset.state === 'shown');
  const { x, y } = await driver.evaluate(() => rect('[data-layout-behavior=fab]').toJSON());
  expect([x, y, await driver.colours([{ x: x + 8, y: y + 28 }])]).toEqual([428, 628, [COLOURS.fab]]);
  await driver.click('[data-layout-behavior=fab]');
  await driver.waitFor(() => /collapsed|expanded/.test($('dialog').dataset.state));
  expect(await driver.colours([{ x: 250, y: 690 }])).toEqual([COLOURS.sheet]);
}

const snackbarText = (driver) => driver.waitFor(() => !$('dialog').open && $('.scrollwork-snackbar')?.textContent);

/** Runs one of the app's own servers on a free port of the loopback address. */
async function startServer(folder, args) {
  const env = {
    ...process.env,
    NODE_ENV: undefined,
    NEXT_TELEMETRY_DISABLED: '1',
    FORCE_COLOR: undefined,
    NO_COLOR: '1',
  };
  const options = { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'], detached: true };
  const server = spawn(process.execPath, [...args, '127.0.0.1', '--port', '0'], options);
  let printed = '';
  const url = await new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error(printed)));
    server.stdout.on('data', (text) => {
      printed += text;
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed) ?? [];
      if (address && /ready/i.test(printed)) resolve(address);
    });
  });
  // The whole group, since Next's dev server starts others.
  return { url, close: () => process.kill(-server.pid, 'SIGKILL') && once(server, 'exit') };
}

const next = (command) => ['node_modules/next/dist/bin/next', command, '--hostname'];

/** Has the hint in `file` start half faded while the dev server shows it. */
async function editBehavior(driver, server, file) {
  const opacity = () =>
    driver
      .evaluate(
        () =>
          document.querySelector('header[data-state]') &&
          getComputedStyle(document.querySelector('[data-layout-behavior=hint]')).opacity,
      )
      .catch(() => 'the page is reloading');
  try {
    await driver.goto(server.url);
    await expect.poll(opacity).toBe('1');
    writeFileSync(file, readFileSync(file, 'utf8').replace('opacity = 1 +', 'opacity = 0.5 +'));
    await expect.poll(opacity).toBe('0.5');
  } finally {
    await driver.open('');
    await server.close();
  }
}

test("Next's App Router with Tailwind: routes, Back, a streamed part, a Select in a sheet, an edit in development", async ({
  home,
  driver,
}) => {
  const folder = await installExample(home, 'next');
  await run(folder, 'npm', 'run', 'build');
  const server = await startServer(folder, next('start'));
  try {
    await visit(driver, server.url, async () => {
      // A utility class has its way over the theme.
      expect(await driver.colours([{ x: 450, y: 20 }])).toEqual(['20,83,45']);
      await collapse(driver);
      await driver.click('a[href="/trails/12"]');
      await driver.waitFor(() => $('[role=tab][aria-selected=true]')?.textContent === 'Today');

      await openSheet(driver);
      await driver.click('[role=combobox]');
      await driver.waitFor(() => document.activeElement.role === 'option');
      await driver.click('[role=option]:last-child');
      await driver.waitFor(() => !$('[role=listbox]') && $('[role=combobox]').textContent === 'Sunday');
      await driver.click('#confirm');
      expect(await snackbarText(driver)).toBe('Booked for Sunday');

      await driver.evaluate(() => history.back());
      await driver.waitFor(() => !$('dialog, [data-layout-behavior=fab]') && scrollY === 600);
      await driver.waitFor(() => rect('header').bottom === 56);
    });
    // Loaded directly, its tabs arrive in the stream and hydrate after the layout.
    await visit(driver, `${server.url}/trails/3`, async () => {
      await driver.waitFor(() => $('[role=tab][aria-selected=true]')?.textContent === 'Today');
      await driver.click('[role=tab]:last-child');
      await driver.waitFor(() => $('[role=tab][aria-selected=true]').textContent === 'Tomorrow');
      await openSheet(driver);
    });
  } finally {
    await server.close();
  }
  await editBehavior(driver, await startServer(folder, next('dev')), `${folder}/app/behaviors.js`);
});

test('Vite with Svelte: a bar, an own behavior, a modal sheet, a snackbar, an edit in development', async ({
  home,
  driver,
}) => {
  const folder = await installExample(home, 'svelte');
  await run(folder, 'npm', 'run', 'build');
  const server = await serveFolder(`${folder}/dist`);
  try {
    await visit(driver, server.url, async () => {
      await collapse(driver);
      await openSheet(driver);
      await driver.click('[value=add]');
      expect(await snackbarText(driver)).toBe('Added row 41');
    });
  } finally {
    server.close();
  }
  // The engine is fetched for the main thread only if the worker fails.
  expect(server.requests.filter((url) => /stock-host/.test(url))).toEqual([]);
  const dev = await startServer(folder, ['node_modules/vite/bin/vite.js', '--host']);
  await editBehavior(driver, dev, `${folder}/src/behaviors.js`);
});

test("an app's own unit tests pass under jsdom and happy-dom, with no stubs", async ({ home }) => {
  const printed = await run(await installExample(home, 'unit-tests'), 'npm', 'test', '--', '--no-color');
  expect(printed).toMatch(/Tests +8 passed \(8\)/);
});

const WRONG_VUE = `
<script setup lang="ts">
import { Pager, Sheet } from '@scrollwork/vue';
const [page, takesNumber] = [0, (_: number) => {}];
</script>
<template>
  <p data-scroll-flags="scroll enterAlways snap" data-peek-height="auto" :data-keyline="1" data-hideable data-keylines="8 2rem" />
  <Sheet :data-peek-height="1" data-hideable data-snap-points="1 2" @cancel="$event.preventDefault()" @scrollwork:snap="takesNumber($event.detail.index)" />
  ${[
    '<p data-scroll-flags="scroll enterAlway" />',
    '<p data-parallax-multiplier="half" />',
    '<p @scrollwork:state="takesNumber($event.detail.state)" />',
    '<Sheet data-hideable="yes" />',
    '<Sheet model-value="dragging" />',
    '<Sheet v-model:open="page" />',
    '<Sheet @update:model-value="takesNumber" />',
    '<Pager @scrollwork:page="$event.detail.state" />',
  ]
    .map((line) => `<!-- @vue-expect-error -->\n${line}`)
    .join('\n')}
</template>`;

const selectsList = (driver, name) =>
  driver.waitFor(
    (name) =>
      $('h1').textContent === `${name} trails` &&
      $('[role=tab][aria-selected=true]')?.textContent.trim() === name &&
      rect('#lists > :not([inert])').x === 0,
    name,
  );

const filtersAre = (driver, state) =>
  driver.waitFor(
    (state) =>
      $('#filters').dataset.state === state &&
      $('#filters button').textContent.includes(state === 'expanded' ? 'Hide' : 'Show'),
    state,
  );

/** Swipes away the second row, and brings it back with the snackbar's Undo. */
async function dismissAndUndo(driver) {
  const { y } = await driver.evaluate(() => rect('#lists p:nth-child(2)').toJSON());
  await driver.drag({ x: 130, y: y + 28 }, { x: 490, y: y + 28 });
  await driver.waitFor(() => $('#lists p:nth-child(2)').textContent === 'Trail 3');
  await driver.waitFor(() => $('[data-layout-behavior=snackbar]')?.dataset.state === 'shown');
  await driver.click('.scrollwork-snackbar-action');
  await driver.waitFor(() => $('#lists p:nth-child(2)').textContent === 'Trail 2' && !$('.scrollwork-snackbar'));
}

test('Vite with Vue: checked templates, v-model, and a route that KeepAlive brings back as it was left', async ({
  home,
  driver,
}) => {
  const folder = await installExample(home, 'vue');
  // One run checks the app, and fails if a wrong line is let through.
  writeFileSync(`${folder}/src/Wrong.vue`, WRONG_VUE);
  await run(folder, 'npm', 'run', 'check');
  await run(folder, 'npm', 'run', 'build');
  const server = await serveFolder(`${folder}/dist`);
  const look = () => [
    ...['header', '#lists > :last-child > p', '#filters section'].map((each) => $(each) && rect(each).toJSON()),
    $('[role=tab][aria-selected=true]')?.textContent,
    $('#filters input')?.value,
  ];
  try {
    await visit(driver, server.url, async () => {
      await selectsList(driver, 'Nearby');
      await dismissAndUndo(driver);
      await driver.click('[role=tab]:last-child');
      await selectsList(driver, 'Saved');
      await driver.wheel(250, 400, 0, 600);
      await driver.waitFor(() => rect('header').bottom === 104 && rect('#lists > :last-child > p').top === 248 - 600);
      await driver.click('#filters button');
      await filtersAre(driver, 'expanded');
      await driver.click('#filters input');
      await driver.type('Lake');
      const left = await driver.evaluate(look);

      await driver.click('a[href="/trails/112"]');
      await driver.waitFor(() => $('h1').textContent === 'Trail 112' && rect('header').bottom === 200);
      await openSheet(driver);
      await driver.click('#confirm');
      expect(await snackbarText(driver)).toBe('Booked');

      await driver.evaluate(() => history.back());
      await expect.poll(() => driver.evaluate(look)).toEqual(left);
      await driver.drag({ x: 400, y: 480 }, { x: 400, y: 640 });
      await filtersAre(driver, 'collapsed');
    });
  } finally {
    server.close();
  }
});

const COUNT_CHECKS = `
  import { afterEveryRender } from '@angular/core';
  const counter = Object.assign(window, { checks: 0 });
  started.then(({ injector }) => afterEveryRender(() => counter.checks++, { injector }));`;

test('Angular with zone.js: typed outputs, two-way binding, and no change detection while dragging', async ({
  home,
  driver,
}) => {
  const folder = await installExample(home, 'angular');
  appendFileSync(`${folder}/src/main.ts`, COUNT_CHECKS);
  await run(folder, 'npm', 'run', 'build');
  const server = await serveFolder(`${folder}/dist/browser`);
  const checks = () => driver.evaluate(() => checks);
  /** Nothing is checked until the drag is let go, and then only for the output. */
  async function expectQuietDrag(from, to, hasArrived) {
    const before = await checks();
    await driver.drag(from, to, { hold: true });
    await driver.frames();
    expect(await checks()).toBe(before);
    await driver.mouse.up();
    await hasArrived();
    await driver.frames(4);
    expect(await checks()).toBe(before + 1);
  }
  try {
    await visit(driver, server.url, async () => {
      await selectsList(driver, 'Nearby');
      await filtersAre(driver, 'collapsed');
      expect(await driver.evaluate(() => typeof Zone)).toBe('function');
      await expectQuietDrag({ x: 400, y: 660 }, { x: 400, y: 490 }, () => filtersAre(driver, 'expanded'));
      await driver.click('#toggle');
      await filtersAre(driver, 'collapsed');
      await driver.click('[role=tab]:last-child');
      await selectsList(driver, 'Saved');
      await expectQuietDrag({ x: 50, y: 500 }, { x: 450, y: 500 }, () => selectsList(driver, 'Nearby'));
      await driver.click('[role=tab]:last-child');
      await selectsList(driver, 'Saved');
      await driver.click('#browse');
      await selectsList(driver, 'Nearby');
      await dismissAndUndo(driver);

      // Pinned, the owner refuses.
      await driver.click('#filters input');
      await expectQuietDrag({ x: 400, y: 660 }, { x: 400, y: 490 }, () => filtersAre(driver, 'collapsed'));

      const before = await checks();
      await driver.wheel(250, 400, 0, 600);
      await driver.waitFor(() => rect('header').bottom === 104);
      expect(await checks()).toBe(before);
    });
  } finally {
    server.close();
  }

  const file = `${folder}/src/trails.ts`;
  writeFileSync(file, readFileSync(file, 'utf8').replace('remove(id)"', 'remove($event.direction)"'));
  await expect(run(folder, 'npx', 'ngc', '--noEmit')).rejects.toThrow(/not assignable to parameter of type 'number'/);
});
