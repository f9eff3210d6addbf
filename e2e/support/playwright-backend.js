// Drives Chromium and Firefox, and any engine that is Playwright's own build.
import playwright from '@playwright/test';
import { simulatedTouch } from './simulated-touch.js';

const FIREFOX_PREFS = {
  'dom.w3c_touch_events.enabled': 1,
  // Without this a wheel is not followed by scrollend.
  'remote.events.async.wheel.enabled': true,
  // Each page that is opened would otherwise be animated in its tab, recorded, kept for Back and given a spare process.
  'browser.tabs.hideThrobber': true,
  'places.history.enabled': false,
  'browser.chrome.site_icons': false,
  'browser.sessionhistory.max_total_viewers': 0,
  'browser.sessionstore.interval': 3_600_000,
  'dom.ipc.processPrelaunch.enabled': false,
  // The rest keeps the browser off the network.
  'telemetry.fog.test.localhost_port': -1,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'network.captive-portal-service.enabled': false,
  'dom.push.connection.enabled': false,
  'browser.region.network.url': '',
  'network.trr.mode': 5,
  'network.dns.disabled': true,
};

const FIREFOX_TOUCH_SCREEN_PREFS = {
  // On X11 Firefox reports a mouse and no touch points. These are a phone's answers.
  'dom.maxtouchpoints.testing.value': 5,
  'ui.primaryPointerCapabilities': 1,
  'ui.allPointerCapabilities': 1,
  // A desktop's scrollbar would take a swipe from the edge.
  'widget.non-native-theme.scrollbar.size.override': 2,
  // How long a touch waits for a busy page on Android. Automation would make it a minute.
  'apz.content_response_timeout': 600,
};

function launchOptions({ engine, path, scrollTimelines }, { reducedMotion, dark, pixelRatio }, screenEnv) {
  if (engine === 'chromium') {
    const args = ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
    // Emulation alone reports the ratio but still lays out and scrolls in whole CSS pixels.
    if (pixelRatio) args.push(`--force-device-scale-factor=${pixelRatio}`);
    if (screenEnv) args.push('--touch-events=enabled', '--hide-scrollbars');
    return { executablePath: path, args, env: screenEnv, headless: !screenEnv };
  }
  if (engine === 'webkit' || !path) return {};
  return {
    channel: 'moz-firefox',
    // Or it paints its toolbars again for each page.
    args: ['--kiosk'],
    executablePath: path,
    headless: !screenEnv,
    env: { ...(screenEnv ?? process.env), MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_USE_XINPUT2: '1' },
    firefoxUserPrefs: {
      ...FIREFOX_PREFS,
      ...(screenEnv && FIREFOX_TOUCH_SCREEN_PREFS),
      ...(scrollTimelines && { 'layout.css.scroll-driven-animations.enabled': true }),
      // A stock Firefox ignores Playwright's media emulation.
      'ui.prefersReducedMotion': reducedMotion ? 1 : 0,
      'layout.css.prefers-color-scheme.content-override': dark ? 0 : 1,
      ...(pixelRatio && { 'layout.css.devPixelsPerPx': String(pixelRatio) }),
    },
  };
}

function chromiumTouch(session) {
  const send = (type, points) => {
    const touchPoints = points.map(({ x, y, finger }) => ({ x, y, id: finger }));
    return session.send('Input.dispatchTouchEvent', { type, touchPoints });
  };
  return {
    down: (_point, held) => send('touchStart', held),
    move: (_point, held) => send('touchMove', held),
    up: (point) => send('touchEnd', [point]),
    cancel: (_point, held) => held.length === 0 && send('touchCancel', []),
  };
}

function firefoxTouch(page) {
  // Playwright's own touchscreen does nothing in a stock Firefox, so this goes through its private BiDi session.
  const session = page._connection.toImpl(page).delegate._session;
  const send = (finger, ...actions) =>
    session.send('input.performActions', {
      context: session.sessionId,
      actions: [{ type: 'pointer', id: `finger${finger}`, parameters: { pointerType: 'touch' }, actions }],
    });
  const moveTo = ({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const up = ({ finger }) => send(finger, { type: 'pointerUp', button: 0 });
  return {
    async down(point) {
      await page.evaluate(prepareCancel);
      await send(point.finger, moveTo(point), { type: 'pointerDown', button: 0 });
    },
    move: (point) => send(point.finger, moveTo(point)),
    up,
    async cancel(point) {
      await page.evaluate(() => void Object.assign(window.liftsAreCancels ?? {}, { pointerup: true, touchend: true }));
      await up(point);
    },
  };
}

// Firefox has no action that cancels a touch. This listens from before the touch, to be ahead of the page's listeners.
function prepareCancel() {
  if (window.liftsAreCancels) return;
  window.liftsAreCancels = {};
  const replace = (type, cancel) => {
    const listener = (event) => {
      if (!window.liftsAreCancels[type]) return;
      window.liftsAreCancels[type] = false;
      event.stopImmediatePropagation();
      event.preventDefault();
      event.composedPath()[0].dispatchEvent(cancel(event));
    };
    addEventListener(type, listener, { capture: true });
  };
  replace('pointerup', (event) => new PointerEvent('pointercancel', event));
  replace('touchend', ({ touches, changedTouches }) => {
    const init = { touches: [...touches], changedTouches: [...changedTouches], bubbles: true, composed: true };
    return new TouchEvent('touchcancel', init);
  });
}

/** Firefox would report each request in script, which no spec asks for. This goes through its private BiDi session. */
function ignoreRequests(browser) {
  return browser._connection.toImpl(browser)._browserSession.send('session.unsubscribe', { events: ['network'] });
}

/** Starts a browser with one page. With `screenEnv` it has a window, on the touch screen that this environment names. */
export async function launchPlaywright(installed, settings, screenEnv) {
  const isChromium = installed.engine === 'chromium';
  const isStockFirefox = installed.engine === 'firefox' && Boolean(installed.path);
  const browser = await playwright[installed.engine].launch(launchOptions(installed, settings, screenEnv));
  if (isStockFirefox) await ignoreRequests(browser);
  const context = await browser.newContext({
    // On a touch screen neither the window's size nor its touches are emulated.
    ...(screenEnv ? { viewport: null } : { hasTouch: isChromium }),
    deviceScaleFactor: settings.pixelRatio,
    colorScheme: settings.dark ? 'dark' : 'light',
    reducedMotion: settings.reducedMotion ? 'reduce' : 'no-preference',
  });
  const page = await context.newPage();
  const run = (expression) => page.evaluate(expression);

  let touch = simulatedTouch(run);
  if (isChromium) touch = chromiumTouch(await context.newCDPSession(page));
  if (isStockFirefox) touch = firefoxTouch(page);

  return {
    page,
    version: browser.version(),
    run,
    touch,
    mouse: page.mouse,
    goto: (url) => page.goto(url),
    resize: (width, height) => page.setViewportSize({ width, height }),
    async wheel(x, y, dx, dy) {
      await page.mouse.move(x, y);
      await page.mouse.wheel(dx, dy);
    },
    key: (name) => page.keyboard.press(name),
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot({ caret: 'initial' }),
    close: () => browser.close(),
  };
}
