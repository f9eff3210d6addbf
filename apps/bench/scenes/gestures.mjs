// Sheets and the pager. Where something follows them, `read` finds it and `rule` says where it belongs.
import { SHEET_PEEK } from '../pages/dimensions.js';
import { darknessOf, firstIn, isMarker, markerRow, withRuler } from '../read-picture.mjs';
import { HEIGHT, WIDTH } from '../screen.mjs';
import { bar, view } from './markup.mjs';

const rows = '<div id="rows" style="height: 3000px"></div>';
const sheetOf = (panel) =>
  `<div id="sheet" data-layout-behavior="bottom-sheet" data-peek-height="${SHEET_PEEK}" aria-label="Sheet">${panel}</div>`;

export const sheet = {
  body: view() + sheetOf(`<section>${rows}</section>`),
  peerBody: '<div id="content"></div>',
  peerStart: 'sheet',
  ruler: '#rows',
};

export const sheetWithScroller = {
  body:
    view() + sheetOf(`<section style="height: 100%"><div style="height: 100%; overflow: auto">${rows}</div></section>`),
  ruler: '#rows',
};

export const sheetWithFab = {
  body: `${sheet.body}<button id="fab" data-layout-behavior="fab" data-anchor="sheet" data-anchor-gravity="top end"></button>`,
  css: '#fab { width: 56px; height: 56px; margin: 16px; border: 0; background: #f0f }',
  ruler: '#rows',
  read: withRuler(async (camera) => ({ marker: await markerRow(camera, 456) })),
  rule: (_offset, _delta, scroll) => scroll,
};

/** Under 255 px, so that one level of the scrim's grey is less than a pixel of the sheet's travel. */
const MODAL_HEIGHT = 240;

export const modalSheet = {
  body: `${view()}<dialog data-layout-behavior="bottom-sheet" aria-label="Sheet">
    <section><div id="rows" style="height: ${MODAL_HEIGHT}px"></div></section></dialog>`,
  css: 'dialog, ::backdrop { --scrollwork-scrim-color: #000 }',
  ruler: '#rows',
  // The marker is the height of sheet that the scrim's darkness stands for.
  read: withRuler(async (camera) => ({ marker: darknessOf(await camera.pixel(250, 100)) * MODAL_HEIGHT })),
  rule: (_offset, _delta, scroll) => -scroll,
};

const SECOND_PAGE = 0x00ffff;

export const pager = {
  body: `${bar('<div data-layout-behavior="tabs" data-pager="pager" aria-label="Pages"><button>One</button><button>Two</button></div>')}
    <main data-layout-behavior="scrolling-view"><div id="pager" data-layout-behavior="pager">
      <section>${rows}</section><section style="background: #0ff"></section></div></main>`,
  css: '#bar { --scrollwork-tab-indicator-color: #f0f; --scrollwork-tab-indicator-height: 4px }',
  ruler: null,
  async read(camera) {
    const edgeAt = async (y) => firstIn(await camera.row(y), (colour) => colour === SECOND_PAGE) ?? WIDTH;
    const edge = await edgeAt(50);
    const halfRepainted = edge !== (await edgeAt(HEIGHT - 10));
    return halfRepainted ? null : { scroll: WIDTH - edge, marker: firstIn(await camera.row(46), isMarker) };
  },
  // A tab is half as wide as a page, and its indicator moves the other way.
  rule: (_offset, _delta, scroll) => -scroll / 2,
};
