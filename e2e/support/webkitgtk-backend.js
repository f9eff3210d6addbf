// Drives WebKitGTK's MiniBrowser over WebDriver, on a virtual X screen of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { simulatedTouch } from './simulated-touch.js';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function writeGtkSettings({ reducedMotion, dark }) {
  const folder = mkdtempSync(path.join(tmpdir(), 'scrollwork-webkit-'));
  const lines = [`gtk-enable-animations=${reducedMotion ? 0 : 1}`, `gtk-application-prefer-dark-theme=${dark ? 1 : 0}`];
  mkdirSync(path.join(folder, 'gtk-3.0'));
  writeFileSync(path.join(folder, 'gtk-3.0/settings.ini'), `[Settings]\n${lines.join('\n')}\n`);
  return folder;
}

async function startXvfb() {
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1400x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const DISPLAY = `:${String((await once(xvfb.stdout, 'data'))[0]).trim()}`;
  return { env: { ...process.env, DISPLAY }, stop: () => xvfb.kill() };
}

async function startDriver(executable, settings, screenEnv) {
  const config = writeGtkSettings(settings);
  const xvfb = screenEnv ? null : await startXvfb();
  const port = await freePort();
  const env = { ...(screenEnv ?? xvfb.env), GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1', XDG_CONFIG_HOME: config };
  // Without a GPU, painting threads would share Mesa's software GL with the compositor thread, which can crash in it.
  env.WEBKIT_SKIA_ENABLE_CPU_RENDERING = '1';
  if (settings.dark) env.GTK_THEME = 'Adwaita:dark';
  // Detached, so that the driver and the browser it starts form a process group that can be ended together.
  const driver = spawn(executable, [`--port=${port}`], { env, stdio: 'ignore', detached: true });
  const stop = () => {
    process.off('exit', stop);
    if (driver.exitCode === null) process.kill(-driver.pid);
    xvfb?.stop();
    rmSync(config, { recursive: true, force: true });
  };
  process.once('exit', stop);

  const origin = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${origin}/status`).catch(() => null))) {
    if (driver.exitCode !== null) throw new Error(`${executable} exited with code ${driver.exitCode}.`);
    await sleep(25);
  }
  return { origin, stop };
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

function keyActions(names) {
  const values = names.map((name) => {
    if (!KEYS[name] && [...name].length > 1) throw new Error(`Unknown key "${name}". Add it to KEYS.`);
    return KEYS[name] ?? name;
  });
  return [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
}

/** Starts a browser with one page. With `screenEnv` it is on the touch screen that this environment names. */
export async function launchWebKitGtk(installed, settings, screenEnv) {
  const { origin, stop } = await startDriver(installed.path, settings, screenEnv);
  const capabilities = { alwaysMatch: { timeouts: { script: 60_000 } } };
  const { sessionId, capabilities: granted } = await request('POST', `${origin}/session`, { capabilities });
  const session = `${origin}/session/${sessionId}`;
  const post = (command, body = {}) => request('POST', `${session}/${command}`, body);
  // Nothing runs the microtasks that the driver's own script leaves, so a frame could come before its mutation observers.
  const run = (expression) =>
    post('execute/sync', { script: `return Promise.resolve().then(() => ${expression})`, args: [] });
  const act = (source, actions) => post('actions', { actions: [{ ...source, actions }] });
  const point = (action) => act({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' } }, [action]);
  const press = (actions) => act({ type: 'key', id: 'keyboard' }, actions);
  const at = (x, y) => ({ x: Math.round(x), y: Math.round(y), duration: 0 });
  const [frameWidth, frameHeight] = await run('[outerWidth - innerWidth, outerHeight - innerHeight]');
  let wheels = 0;

  return {
    version: granted.browserVersion,
    run,
    touch: simulatedTouch(run),
    mouse: {
      move: (x, y) => point({ type: 'pointerMove', ...at(x, y) }),
      down: () => point({ type: 'pointerDown', button: 0 }),
      up: () => point({ type: 'pointerUp', button: 0 }),
    },
    goto: (url) => post('url', { url }),
    resize: (width, height) => post('window/rect', { width: width + frameWidth, height: height + frameHeight }),
    // The driver subtracts a source's previous delta from the next, so each turn is a new source.
    wheel: (x, y, deltaX, deltaY) =>
      act({ type: 'wheel', id: `wheel${wheels++}` }, [{ type: 'scroll', ...at(x, y), deltaX, deltaY }]),
    key: (name) => press(keyActions(name.split(/\+(?=.)/))),
    type: (text) => press([...text].flatMap((letter) => keyActions([letter]))),
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    close: () => request('DELETE', session).finally(stop),
  };
}
