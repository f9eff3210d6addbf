// A real Chromium window on a virtual X screen, a real finger, and the pixels that reach the glass.
// DevTools touch events and screencasts both wait for the page's main thread, so they cannot show
// what a user sees while that thread is blocked. This can.
// Needs Debian's chromium, xvfb and xdotool.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../e2e/support/browsers.js';
import { createFinger } from './finger.mjs';
import { RULER_BLUE, rulerAndMarker } from './read-picture.mjs';

const WIDTH = 500;
const HEIGHT = 800;
const XTEST_POINTER = 4; // X's device id for xdotool's pointer; Chromium is told that it is a touch screen

/** Opens the window. Call `close()` on the result when done. */
export async function openScreen() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'screen-'));
  const xvfb = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', `${WIDTH}x${HEIGHT}x24`, '-fbdir', dir, '-nolisten', 'tcp'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const stopXvfb = () => xvfb.kill();
  process.once('exit', stopXvfb);
  const env = { ...process.env, DISPLAY: `:${String((await once(xvfb.stdout, 'data'))[0]).trim()}` };
  const context = await chromium.launchPersistentContext(path.join(dir, 'profile'), {
    env,
    headless: false,
    viewport: null,
    executablePath: findBrowser('chromium', { needsWindow: true })?.path,
    args: [
      '--kiosk',
      '--window-position=0,0',
      `--window-size=${WIDTH},${HEIGHT}`,
      `--touch-devices=${XTEST_POINTER}`,
      '--touch-events=enabled',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  });
  const page = context.pages()[0];

  // The framebuffer file is an XWD image: a header, a colour table, then BGRX rows.
  const fd = fs.openSync(path.join(dir, 'Xvfb_screen0'), 'r');
  const header = Buffer.alloc(100);
  fs.readSync(fd, header, 0, header.length, 0);
  const start = header.readUInt32BE(0) + header.readUInt32BE(76) * 12;
  const stride = header.readUInt32BE(48);
  const pixels = Buffer.alloc(stride * HEIGHT);

  const picture = {
    width: WIDTH,
    height: HEIGHT,
    /** As 0xRRGGBB. */
    colourAt: (x, y) => pixels.readUInt32LE(y * stride + x * 4) & 0xffffff,
  };
  const finger = createFinger(env);

  return {
    page,
    finger,

    /** The BGRX bytes that are on screen now inside a rectangle. */
    readPixels({ x, y, width, height }) {
      const area = Buffer.alloc(width * height * 4);
      for (let row = 0; row < height; row++) {
        fs.readSync(fd, area, row * width * 4, width * 4, start + (y + row) * stride + x * 4);
      }
      return area;
    },

    /** Draws a colour-coded ruler down `content`'s left edge, and a marker on `probe`'s bottom edge. */
    mark: (content, probe) =>
      page.evaluate(
        ([content, probe, blue]) => {
          const host = document.querySelector(content);
          const ruler = Object.assign(document.createElement('canvas'), {
            width: 8,
            height: Math.min(host.offsetHeight, 8000),
          });
          const pen = ruler.getContext('2d');
          for (let y = 0; y < ruler.height; y++) {
            pen.fillStyle = `rgb(${y & 255} ${y >> 8} ${blue})`;
            pen.fillRect(0, y, 8, 1);
          }
          if (getComputedStyle(host).position === 'static') host.style.position = 'relative';
          Object.assign(ruler.style, { position: 'absolute', left: 0, top: 0 });
          host.append(ruler);
          if (!probe) return;
          const target = document.querySelector(probe);
          const marker = document.createElement('i');
          const left = `${16 - target.getBoundingClientRect().left}px`;
          if (getComputedStyle(target).position === 'static') target.style.position = 'relative';
          Object.assign(marker.style, {
            position: 'absolute',
            left,
            bottom: 0,
            width: '8px',
            height: '4px',
            background: '#f0f',
            zIndex: 99,
          });
          target.append(marker);
        },
        [content, probe, RULER_BLUE],
      ),

    /** Keeps the page's main thread busy: tasks of `taskMs` with 10 ms gaps, for `totalMs`. */
    burden: (taskMs, totalMs) =>
      page.evaluate(
        ([taskMs, totalMs]) => {
          const end = performance.now() + totalMs;
          const task = () => {
            for (const until = performance.now() + taskMs; performance.now() < until; );
            if (performance.now() < end) setTimeout(task, 10);
          };
          setTimeout(task, 20);
        },
        [taskMs, totalMs],
      ),

    /** Blocks the page's main thread once. Resolves when it is blocked, with the time at which it will be free. */
    async freeze(ms) {
      const until = await page.evaluate((ms) => {
        const until = Date.now() + ms;
        setTimeout(() => {
          while (Date.now() < until);
        });
        return until;
      }, ms);
      await sleep(50);
      return until;
    },

    /** One finger lands on row `fromY`, moves by each of `legs` without a pause, rests, and lifts without a fling. */
    drag: (fromY, ...legs) =>
      finger
        .land(WIDTH / 2, fromY)
        .move(...legs.map((dy) => [0, dy]))
        .lift()
        .perform(),

    /**
     * Every different frame shown while `action` runs, starting with the one at rest before it.
     * `read` turns a picture into a frame, or into null if it cannot. Each frame gets the `time` when it was seen.
     */
    async record(action, read = rulerAndMarker) {
      await sleep(250);
      const frames = [];
      let previous;
      let kept;
      const timer = setInterval(() => {
        fs.readSync(fd, pixels, 0, pixels.length, start);
        const frame = read(picture);
        const seen = JSON.stringify(frame);
        // Seen twice, so whole.
        if (frame && seen === previous && seen !== kept) {
          frames.push({ ...frame, time: Date.now() });
          kept = seen;
        }
        previous = seen;
      }, 4);
      try {
        for (let tries = 0; frames.length === 0 && tries < 100; tries++) await sleep(20);
        await action();
      } finally {
        clearInterval(timer);
      }
      return frames;
    },

    async close() {
      await context.close();
      fs.closeSync(fd);
      process.off('exit', stopXvfb);
      stopXvfb();
      await once(xvfb, 'exit');
      fs.rmSync(dir, { recursive: true, force: true });
    },
  };
}
