// A real Chromium window on a virtual X screen, a real finger, and the pixels that reach the glass.
// DevTools touch events and screencasts both wait for the page's main thread, so they cannot show
// what a user sees while that thread is blocked. This can.
// Needs Debian's chromium, xvfb and xdotool.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';

const WIDTH = 500;
const HEIGHT = 800;
const XTEST_POINTER = 4; // X's device id for xdotool's pointer; Chromium is told that it is a touch screen
const RULER_BLUE = 77;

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
    executablePath: process.env.SCROLLWORK_CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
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

  /** One frame: `scroll` is the ruler's row at the top of the screen, `marker` the marker's first row. */
  function readFrame() {
    fs.readSync(fd, pixels, 0, pixels.length, start);
    let scroll = null;
    let marker = null;
    for (let y = 0; y < HEIGHT; y++) {
      const r = y * stride + 4 * 4;
      if (pixels[r] === RULER_BLUE) {
        const here = pixels[r + 2] + 256 * pixels[r + 1] - y;
        if (scroll !== null && Math.abs(here - scroll) > 1) return null; // caught halfway through a repaint
        scroll ??= here;
      }
      const m = y * stride + 20 * 4;
      if (marker === null && pixels[m] > 200 && pixels[m + 1] < 60 && pixels[m + 2] > 200) marker = y;
    }
    return scroll === null ? null : { scroll, marker };
  }

  return {
    page,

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

    /** One finger moves `dy` px from row `fromY` at about 500 px/s, rests, and lifts without a fling. */
    async drag(fromY, dy) {
      const at = (y) => ['mousemove', `${WIDTH / 2}`, `${y}`];
      const moves = Array.from({ length: Math.abs(dy) >> 3 }, (_, i) => [
        'sleep',
        '0.016',
        ...at(fromY + Math.sign(dy) * 8 * (i + 1)),
      ]);
      await promisify(execFile)(
        'xdotool',
        [...at(fromY), 'mousedown', '1', ...moves.flat(), 'sleep', '0.2', 'mouseup', '1'],
        { env },
      );
    },

    /** Every different frame shown while `action` runs, starting with the one at rest before it. */
    async record(action) {
      await sleep(400);
      const frames = [];
      const same = (a, b) => a && b && a.scroll === b.scroll && a.marker === b.marker;
      let previous = null;
      const timer = setInterval(() => {
        const frame = readFrame();
        if (same(frame, previous) && !same(frame, frames.at(-1))) frames.push(frame); // seen twice, so whole
        previous = frame;
      }, 4);
      await sleep(50);
      await action().finally(() => clearInterval(timer));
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

/**
 * How far a bar was from where it belongs, per frame. The first frame is at rest at the top.
 * `rule(offset, delta, scroll)` gives the px by which the bar should be hidden.
 */
export function drift(frames, rule) {
  const [rest] = frames;
  if (rest?.marker == null) throw new Error('the ruler or the marker is not on screen');
  let offset = 0;
  const errors = frames
    .slice(1)
    .map((frame, i) => {
      offset = rule(offset, frame.scroll - frames[i].scroll, frame.scroll - rest.scroll);
      return Math.abs(rest.marker - (frame.marker ?? 0) - offset);
    })
    .sort((a, b) => a - b);
  const quantile = (q) => errors[Math.min(errors.length - 1, Math.floor(errors.length * q))];
  return {
    frames: errors.length,
    p50: quantile(0.5),
    p95: quantile(0.95),
    max: quantile(1),
    exact: errors.filter((e) => e <= 1).length / errors.length,
  };
}

const clamp = (value, max) => Math.min(max, Math.max(0, value));
/** The rule of a bar that collapses with the first `range` px of scroll. */
export const collapsing = (range) => (_offset, _delta, scroll) => clamp(scroll, range);
/** The rule of a bar that follows every change of direction. */
export const quickReturn = (range) => (offset, delta) => clamp(offset + delta, range);
