import { fling } from '../dist/index.js';
import { near, ROUNDING } from './compare.mjs';

export default {
  cases({ velocity, distance, durationMs, samples }) {
    const flung = fling(velocity);
    near('distance', flung.distance, distance);
    near('durationMs', flung.duration, durationMs);
    for (const { timeMs, position } of samples)
      near(`at ${timeMs} ms: position`, flung.positionAt(timeMs), position, ROUNDING);
  },
};
