// Lists of rows, with actions and without.
import { firstIn } from '../read-picture.mjs';
import { bar, view } from './markup.mjs';

const ROW_HEIGHT = 64;
const BAR_HEIGHT = 56;
const FACE = 0x00ffff;

const face = (index) => `<div class="face"><b>Row ${index}</b><br>A line about what is in it</div>`;
const ACTIONS = `<div data-swipe-actions="start"><button>Archive</button></div>
  <div data-swipe-actions="end"><button>Flag</button><button>Delete</button></div>`;

const listOf = (count, row) => ({
  body:
    bar(`<div data-scroll-flags="scroll" style="height: ${BAR_HEIGHT}px"></div>`) +
    view(Array.from({ length: count }, (_, index) => row(index)).join('')),
  css: `.face { height: ${ROW_HEIGHT}px; padding-inline: 40px; background: #0ff } button { width: 80px; background: #c33 }`,
});

export const plainRows = (count) => listOf(count, (index) => `<div>${face(index)}</div>`);

export const rowsWithActions = (count) =>
  listOf(count, (index) => `<div data-layout-behavior="swipe-actions">${face(index)}${ACTIONS}</div>`);

/** A line across the sixth row, below its text. */
export const SWIPED_Y = BAR_HEIGHT + 6 * ROW_HEIGHT - 4;

/** Where that row's content begins. */
export const readSwipe = async (camera) => ({ left: firstIn(await camera.row(SWIPED_Y), (colour) => colour === FACE) });
