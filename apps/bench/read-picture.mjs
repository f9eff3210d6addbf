// Turns the pixels of one frame into positions.

/** Each row of the ruler has this much blue, and its own number in red and green. */
export const RULER_BLUE = 77;
const RULER_COLUMN = 4;
const MARKER_COLUMN = 20;

const channels = (colour) => [colour >> 16, (colour >> 8) & 255, colour & 255];

/** Markers are magenta. */
export function isMarker(colour) {
  return colour >> 16 > 200 && ((colour >> 8) & 255) < 60 && (colour & 255) > 200;
}

/** The ruler's row that is, or would be, at the top of the screen. Null if it is hidden or half repainted. */
export function readRuler({ height, colourAt }) {
  let scroll = null;
  for (let y = 0; y < height; y++) {
    const colour = colourAt(RULER_COLUMN, y);
    if ((colour & 255) !== RULER_BLUE) continue;
    const [red, green] = channels(colour);
    const here = red + 256 * green - y;
    if (scroll !== null && Math.abs(here - scroll) > 1) return null;
    scroll ??= here;
  }
  return scroll;
}

/** The first row at which a marker crosses column `x`. */
export function markerRow({ height, colourAt }, x) {
  for (let y = 0; y < height; y++) if (isMarker(colourAt(x, y))) return y;
  return null;
}

/** The first column of row `y` whose colour passes `test`. */
export function firstColumn({ width, colourAt }, y, test) {
  for (let x = 0; x < width; x++) if (test(colourAt(x, y))) return x;
  return null;
}

/** A reader of frames that hold the ruler's `scroll`, and whatever `readMore` finds. */
export const withRuler = (readMore) => (picture) => {
  const scroll = readRuler(picture);
  return scroll === null ? null : { scroll, ...readMore(picture) };
};

export const rulerAndMarker = withRuler((picture) => ({ marker: markerRow(picture, MARKER_COLUMN) }));
