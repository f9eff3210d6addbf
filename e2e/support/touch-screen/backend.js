// Opens another back end's browser in a window on a touch screen, and replaces its touches and its screenshots.
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { connectCamera, toPng } from './camera.js';
import { startScreen } from './screen.js';

const TITLE = 'Calibration';
const CALIBRATION_PAGE = `<!doctype html><title>${TITLE}</title><body style="margin: 0; height: 100vh; touch-action: none">
  <script>addEventListener('touchend', ({ changedTouches: [touch] }) => { window.touched = [touch.clientX, touch.clientY] })</script>`;
/** A place on the screen that is inside the page, whatever toolbars the window has. */
const PROBE = { x: 250, y: 400, finger: 0 };
const TRIES = 10;

/** The first truthy result of `read` within three seconds. */
async function soon(read) {
  for (const end = Date.now() + 3000; Date.now() < end; await sleep(30)) {
    const value = await read();
    if (value) return value;
  }
}

/** The screen has no window manager, so this does its work: it places, focuses and sizes the browser's window. */
async function manageWindow(browser, env) {
  const xdotool = async (...args) => (await promisify(execFile)('xdotool', args.map(String), { env })).stdout.trim();
  // A starting browser makes and destroys windows of its own, and xdotool dies of one that goes while it walks the tree.
  const findWindows = () =>
    xdotool('search', '--sync', '--onlyvisible', '--name', TITLE).catch((error) =>
      error.stderr?.includes('BadWindow') ? findWindows() : Promise.reject(error),
    );
  const id = (await findWindows()).split('\n').at(-1);
  await xdotool('windowmove', id, 0, 0, 'windowfocus', id);
  const pageSize = () => browser.run('[innerWidth, innerHeight]');

  return async function resize(width, height) {
    for (let tries = 0; tries < TRIES; tries++) {
      const before = await pageSize();
      if (before[0] === width && before[1] === height) return;
      const [, outerWidth, outerHeight] = (await xdotool('getwindowgeometry', id)).match(/(\d+)x(\d+)/).map(Number);
      await xdotool('windowsize', id, outerWidth + width - before[0], outerHeight + height - before[1]);
      await soon(async () => String(await pageSize()) !== String(before));
    }
    throw new Error(`The page is ${(await pageSize()).join(' × ')}, and cannot be made ${width} × ${height}.`);
  };
}

/** Where the page's top left corner is on the screen. A window that has only just opened can miss a touch. */
async function findCorner(browser, screen) {
  for (let tries = 0; tries < TRIES; tries++) {
    screen.touch('down', PROBE);
    screen.touch('up', PROBE);
    const touched = await soon(() => browser.run('window.touched'));
    if (touched) return { x: Math.round(PROBE.x - touched[0]), y: Math.round(PROBE.y - touched[1]) };
  }
  throw new Error('The browser gets no touches from the touch screen.');
}

/** `launch(env)` starts a back end whose browser has a window on the X display that `env` names. */
export async function launchOnTouchScreen(launch, server, [width, height]) {
  const screen = await startScreen();
  const env = { ...process.env, DISPLAY: `:${screen.display}`, GDK_BACKEND: 'x11', XDG_SESSION_TYPE: 'x11' };
  const browser = await launch(env);
  await browser.goto(server.serve('/calibration.html', CALIBRATION_PAGE));
  const resize = await manageWindow(browser, env);
  await resize(width, height);
  const area = { ...(await findCorner(browser, screen)), width, height };
  const camera = await connectCamera(screen.display);

  const send = (phase) => (point) => screen.touch(phase, { ...point, x: area.x + point.x, y: area.y + point.y });
  const photograph = (part = { ...area, x: 0, y: 0 }) =>
    camera.photograph({ ...part, x: area.x + part.x, y: area.y + part.y });

  return {
    ...browser,
    // Only a browser or a system cancels a real touch, so a test that ends with a finger down lifts it.
    touch: { down: send('down'), move: send('move'), up: send('up'), cancel: send('up') },
    photograph,
    screenshot: async () => toPng(await photograph()),
    async resize(width, height) {
      await resize(width, height);
      Object.assign(area, { width, height });
    },
    async close() {
      camera.close();
      await browser.close().finally(screen.stop);
    },
  };
}
