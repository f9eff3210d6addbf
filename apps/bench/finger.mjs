import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

// About 500 px/s.
const STEP_PX = 8;
const STEP_SECONDS = '0.016';
const REST_SECONDS = '0.2';
const TAP_SECONDS = '0.08';

/** A finger on the X screen that `env` names. Steps are queued, and `perform` plays them without gaps in between. */
export function createFinger(env) {
  let x = 0;
  let y = 0;
  const queued = [];
  const finger = {
    land(atX, atY) {
      [x, y] = [atX, atY];
      queued.push('mousemove', x, y, 'mousedown', 1);
      return finger;
    },
    /** Each leg is `[dx, dy]`, along one axis. */
    move(...legs) {
      for (const [dx, dy] of legs) {
        for (let left = Math.abs(dx + dy); left >= STEP_PX; left -= STEP_PX) {
          x += Math.sign(dx) * STEP_PX;
          y += Math.sign(dy) * STEP_PX;
          queued.push('sleep', STEP_SECONDS, 'mousemove', x, y);
        }
      }
      return finger;
    },
    rest() {
      queued.push('sleep', REST_SECONDS);
      return finger;
    },
    /** Rests first, so that there is no fling. */
    lift() {
      finger.rest();
      queued.push('mouseup', 1);
      return finger;
    },
    tap(atX, atY) {
      finger.land(atX, atY);
      queued.push('sleep', TAP_SECONDS, 'mouseup', 1);
      return finger;
    },
    perform: () => promisify(execFile)('xdotool', queued.splice(0).map(String), { env }),
  };
  return finger;
}
