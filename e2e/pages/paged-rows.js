// A pager of three pages, full of rows that swipe both ways.
import { openScene, QUICK_RETURN } from './scene.js';

const FACE = '<button class="face" style="height: 60px; width: 100%">Row</button>';
export const PAGED_ROWS = {
  'swipe-actions': `<div class="row" data-layout-behavior="swipe-actions">${FACE}
    <div data-swipe-actions="start"><button>Archive</button></div><div data-swipe-actions="end"><button>Delete</button></div></div>`,
  'swipe-dismiss': `<div class="row" data-layout-behavior="swipe-dismiss">${FACE}</div>`,
};

/** The page has `heard`, and `look()`: the selected page, how far the pager has turned, and how many rows are out of place. */
export async function openPagedRows(driver, behavior, dir = 'ltr') {
  const pages = `<section>${PAGED_ROWS[behavior].repeat(20)}</section>`.repeat(3);
  const body = `<div id="page" data-coordinator dir="${dir}"><header data-layout-behavior="app-bar">${QUICK_RETURN}</header>
    <main data-layout-behavior="scrolling-view"><div id="pager" data-layout-behavior="pager">${pages}</div></main></div>`;
  const scene = await openScene(driver, { body, css: '* { scrollbar-width: none }' });
  await driver.evaluate(() => {
    window.heard = [];
    for (const type of ['scrollwork:actions', 'scrollwork:swipe', 'click'])
      addEventListener(type, () => heard.push(type));
    const isMoved = (face) =>
      Math.abs(face.getBoundingClientRect().x - face.closest('section').getBoundingClientRect().x) > 1;
    window.look = () => [
      sw.pager($('#pager')).selectedIndex,
      Math.round(Math.abs($('#pager').scrollLeft)),
      [...document.querySelectorAll('.face')].filter(isMoved).length,
    ];
  });
  return scene;
}
