// Finds or installs the three engines and the touch screen. A result without `path` means Playwright's own build.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import playwright from '@playwright/test';

const SOURCES = {
  chromium: {
    setting: 'SCROLLWORK_CHROMIUM',
    // The same engine without a browser's window around it, which takes a third less processor time.
    headless: ['chromium-headless-shell'],
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    debs: ['chromium', 'chromium-headless-shell'],
  },
  firefox: { setting: 'SCROLLWORK_FIREFOX', commands: ['firefox-esr', 'firefox'], debs: ['firefox-esr'] },
  webkit: {
    setting: 'SCROLLWORK_WEBKIT_DRIVER',
    commands: ['WebKitWebDriver'],
    helper: 'Xvfb',
    debs: ['webkit2gtk-driver', 'xvfb'],
  },
};

/** Debian's X server itself. The `Xorg` on its PATH is a wrapper, which can refuse a user who is not at a console. */
export const XORG = '/usr/lib/xorg/Xorg';

/** What the touch screen needs, by Debian package. */
const TOUCH_SCREEN = {
  'xserver-xorg-core': '/usr/lib/xorg/modules/input/inputtest_drv.so',
  'xserver-xorg-video-dummy': '/usr/lib/xorg/modules/drivers/dummy_drv.so',
  xdotool: '/usr/bin/xdotool',
};

export const TOUCH_SCREEN_DEBS = Object.keys(TOUCH_SCREEN);

/** The names of the Playwright projects. */
export const ENGINES = Object.keys(SOURCES);

/** Playwright's command line script. */
export const playwrightCli = createRequire(import.meta.url).resolve('@playwright/test/cli');

function onPath(command) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.map((folder) => path.join(folder, command)).find(existsSync);
}

function findSystemBrowser(engine, needsWindow) {
  const { setting, headless = [], commands, helper } = SOURCES[engine];
  const named = process.env[setting];
  const candidates = needsWindow ? commands : [...headless, ...commands];
  const found = named ? (onPath(named) ?? path.resolve(named)) : candidates.map(onPath).find(Boolean);
  if (named && !existsSync(found)) throw new Error(`${setting} names "${named}", which does not exist.`);
  return found && (!helper || onPath(helper)) ? { engine, path: found } : null;
}

/** The engine as it is installed now, or null. */
export function findBrowser(engine, { needsWindow = false } = {}) {
  return (
    findSystemBrowser(engine, needsWindow) ?? (existsSync(playwright[engine].executablePath()) ? { engine } : null)
  );
}

/** Only errors are shown, since apt prints several lines for each of hundreds of packages. */
function succeeds(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { env, stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
}

let hasUpdatedApt = false;

/** Does nothing unless this is root on Debian. */
function installDebs(debs) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  console.log(`Installing with apt: ${debs.join(', ')}`);
  hasUpdatedApt ||= succeeds('apt-get', 'update');
  if (hasUpdatedApt) succeeds('apt-get', 'install', '-y', ...debs);
}

/** The engine, installed first if need be, or null if it cannot be had. */
export function obtainBrowser(engine) {
  if (!findBrowser(engine)) installDebs(SOURCES[engine].debs);
  if (!findBrowser(engine)) {
    console.log(`Downloading Playwright's build of ${engine}`);
    succeeds(process.execPath, playwrightCli, 'install', engine);
  }
  return findBrowser(engine);
}

const hasTouchScreen = () => Object.values(TOUCH_SCREEN).every((file) => existsSync(file));

/** The engine as it can run on the touch screen now, or null. Playwright's own builds take no touches from X. */
export const findOnTouchScreen = (engine) => (hasTouchScreen() ? findSystemBrowser(engine, true) : null);

/** The engine as it can run on the touch screen, which is installed first if need be, or null. */
export function obtainOnTouchScreen(engine) {
  if (!findOnTouchScreen(engine)) installDebs([...TOUCH_SCREEN_DEBS, ...SOURCES[engine].debs]);
  return findOnTouchScreen(engine);
}
