import { appBar, coordinate, fab, pager, pullToRefresh, sheet, snackbar, swipeDismiss } from '@scrollwork/dom';
import { LoadingHelper } from '@scrollwork/loading';
import { CoordinatorLayout, Floating, LoadingLayout, Sheet, useSnackbar } from '@scrollwork/react';
import { cleanup, render, screen, waitFor } from '@testing-library/react';
import user from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const PATIENT = { timeout: 20_000 };
vi.setConfig({ testTimeout: 60_000 });

beforeEach(() => {
  for (const level of ['warn', 'error']) vi.spyOn(console, level);
});

afterEach(() => {
  cleanup();
  document.body.replaceChildren();
  vi.useRealTimers();
  const logged = [...console.warn.mock.calls, ...console.error.mock.calls];
  vi.restoreAllMocks();
  expect(logged).toEqual([]);
});

function Route() {
  const snackbar = useSnackbar();
  const [state, setState] = useState('hidden');
  return (
    <>
      <p>The sheet is {state}</p>
      <Floating>
        <button type="button" data-layout-behavior="fab" onClick={() => setState('expanded')}>
          Share
        </button>
      </Floating>
      <Sheet modal state={state} onStateChange={setState} aria-label="Sharing">
        <section>
          <button type="button" onClick={() => snackbar({ text: 'Copied', duration: 'indefinite' }).show()}>
            Copy link
          </button>
        </section>
      </Sheet>
    </>
  );
}

test("a route's button opens its sheet, which shows a snackbar and closes on Escape", async () => {
  render(
    <StrictMode>
      <CoordinatorLayout>
        <main data-layout-behavior="scrolling-view">
          <Route />
        </main>
      </CoordinatorLayout>
    </StrictMode>,
  );
  expect(screen.queryByRole('dialog')).toBe(null);
  await user.click(screen.getByText('Share'));
  await waitFor(() => expect(screen.getByRole('dialog').dataset.state).toBe('expanded'), PATIENT);
  await user.click(screen.getByRole('button', { name: 'Copy link' }));
  await screen.findByText('Copied', {}, PATIENT);
  await user.keyboard('{Escape}');
  await screen.findByText('The sheet is hidden', {}, PATIENT);
  expect(screen.queryByRole('dialog')).toBe(null);
});

test('loading views show, and the button of the error view reloads', async () => {
  const onReload = vi.fn();
  const { rerender } = render(<LoadingLayout view="loading" />);
  screen.getByRole('progressbar');
  rerender(<LoadingLayout view="error" data="Offline" onReload={onReload} />);
  await user.click(screen.getByRole('button', { name: 'Try again' }));
  expect(onReload).toHaveBeenCalledOnce();

  const helper = new LoadingHelper(document.body.appendChild(document.createElement('ul')));
  expect(await helper.load(() => [], { isEmpty: () => true, delay: 0, minDuration: 0 })).toHaveProperty(
    'status',
    'empty',
  );
  helper.destroy();
});

const MARKUP = `
  <div id="page">
    <header id="bar" data-layout-behavior="app-bar">
      <div data-scroll-flags="scroll">Inbox</div>
      <div data-layout-behavior="tabs" data-pager="pages"><button>New</button><button>Saved</button></div>
    </header>
    <main data-layout-behavior="scrolling-view">
      <div id="pages" data-layout-behavior="pager">
        <section><p id="row" data-layout-behavior="swipe-dismiss">Row</p></section>
        <section></section>
      </div>
    </main>
    <button id="fab" data-layout-behavior="fab">+</button>
    <nav data-layout-behavior="hide-on-scroll"></nav>
    <div id="details" data-layout-behavior="bottom-sheet" data-hideable><section>Details</section></div>
    <dialog id="menu" data-layout-behavior="drawer"><nav>Menu</nav></dialog>
  </div>`;

const $ = (selector) => document.querySelector(selector);

async function start() {
  document.body.innerHTML = MARKUP;
  const page = coordinate($('#page'));
  await page.ready;
  return page;
}

test('commands change states, and events tell of it', async () => {
  const page = await start();
  const heard = [];
  $('#details').addEventListener('scrollwork:state', ({ detail }) => heard.push(detail.state));
  expect(sheet($('#details')).state).toBe('collapsed');
  for (const state of ['expanded', 'hidden', 'collapsed']) {
    sheet($('#details')).setState(state);
    await page.settled();
    expect([sheet($('#details')).state, heard.at(-1)]).toEqual([state, state]);
  }

  const answer = sheet($('#menu')).open();
  await page.settled();
  expect(sheet($('#menu')).state).toBe('expanded');
  sheet($('#menu')).close('settings');
  expect(await answer).toBe('settings');

  const onRefresh = vi.fn();
  await pullToRefresh($('#page'), onRefresh).refresh();
  appBar($('#bar')).setExpanded(false);
  fab($('#fab')).hide();
  swipeDismiss($('#row')).dismiss();
  await page.settled();
  expect(['#bar', '#fab', '#row'].map((id) => $(id).dataset.state)).toEqual(['collapsed', 'hidden', 'dismissed']);
  expect(onRefresh).toHaveBeenCalledOnce();

  await user.click(screen.getByRole('tab', { name: 'Saved' }));
  await page.settled();
  expect([screen.getByRole('tab', { selected: true }).textContent, pager($('#pages')).selectedIndex]).toEqual([
    'Saved',
    1,
  ]);
  page.destroy();
});

test('under fake timers a snackbar times out, and after destroy() nothing is left or running', async () => {
  vi.useFakeTimers();
  const page = await start();
  const gone = snackbar($('#page'), { text: 'Saved' }).show();
  await vi.advanceTimersByTimeAsync(1400);
  screen.getByText('Saved', { selector: 'span' });
  await vi.advanceTimersByTimeAsync(200);
  expect(await gone).toBe('timeout');

  const cutShort = snackbar($('#page'), { text: 'Sent' }).show();
  const dismissed = sheet($('#menu')).open();
  await page.settled();
  page.destroy();
  expect([await cutShort, await dismissed]).toEqual(['manual', undefined]);
  const untouched = Object.assign(document.createElement('div'), { innerHTML: MARKUP });
  expect([document.body.innerHTML, vi.getTimerCount()]).toEqual([untouched.innerHTML, 0]);
});
