// Turns lines of pixels into positions. A colour is 0xRRGGBB.

/** Each row of the ruler has this much blue, and its own number in red and green. */
export const RULER_BLUE = 77;
export const RULER_COLUMN = 4;
const MARKER_COLUMN = 20;

export const channels = (colour) => [colour >> 16, (colour >> 8) & 255, colour & 255];

export const isRuler = (colour) => (colour & 255) === RULER_BLUE;

/** Markers are magenta. On a light ground, a pixel counts once a marker covers about half of it. */
export function isMarker(colour) {
  const [red, green, blue] = channels(colour);
  return red > 200 && green < 120 && blue > 200;
}

/** From 0 for white to 1 for black. */
export const darknessOf = (grey) => 1 - (grey & 255) / 255;

/** The place of the first colour in a line that passes `test`, or null. */
export function firstIn(line, test) {
  const place = line.findIndex(test);
  return place < 0 ? null : place;
}

/** The ruler's row that is, or would be, at the top of the screen. Null if it is hidden or half repainted. */
async function readRuler(camera) {
  let scroll = null;
  for (const [y, colour] of (await camera.column(RULER_COLUMN)).entries()) {
    if (!isRuler(colour)) continue;
    const [red, green] = channels(colour);
    const here = red + 256 * green - y;
    if (scroll !== null && Math.abs(here - scroll) > 1) return null;
    scroll ??= here;
  }
  return scroll;
}

/** The first row at which a marker crosses column `x`. */
export const markerRow = async (camera, x) => firstIn(await camera.column(x), isMarker);

/** A reader of frames that hold the ruler's `scroll`, and whatever `readMore` finds. */
export const withRuler = (readMore) => async (camera) => {
  const scroll = await readRuler(camera);
  return scroll === null ? null : { scroll, ...(await readMore(camera)) };
};

export const rulerAndMarker = withRuler(async (camera) => ({ marker: await markerRow(camera, MARKER_COLUMN) }));
