import { BottomSheet } from 'pure-web-bottom-sheet';
import { SHEET_PEEK } from './dimensions.js';

/** It scrolls to its first snap point a moment after it is shown. */
const OPENING_MS = 400;

export async function sheet() {
  customElements.define('bottom-sheet', BottomSheet);
  document.body.insertAdjacentHTML(
    'beforeend',
    `<bottom-sheet tabindex="0">
      <div slot="snap" style="--snap: ${SHEET_PEEK}px" class="initial"></div>
      <div id="rows" style="position: relative; height: 3000px"></div>
    </bottom-sheet>
    <style>bottom-sheet::part(content) { padding: 0 }</style>`,
  );
  await new Promise((resolve) => setTimeout(resolve, OPENING_MS));
}
