// What makes a page heavy. It is all grey, so that nothing in it can be taken for the ruler or a marker.

const ELEMENTS_IN_A_ROW = 10;

export const ROW_CSS = `
  .row { display: flex; gap: 8px; padding: 8px 16px; font: 14px/20px sans-serif }
  .row > i { width: 40px; height: 40px; background: #ccc } .row > div { flex: 1 }
  .row p { margin: 0 } .row a { color: inherit }`;

/** The rows of a mail list that come to `elements` elements. Each row gets `attributes`. */
export function rowsOf(elements, attributes = '') {
  const row = (_, index) =>
    `<div class="row" ${attributes}><i></i><div><b>Sender ${index}</b> <small>2</small><p>About <em>lunch</em></p></div>` +
    '<span><time>9:41</time> <a href="#">Open</a></span></div>';
  return Array.from({ length: Math.round(elements / ELEMENTS_IN_A_ROW) }, row).join('');
}
