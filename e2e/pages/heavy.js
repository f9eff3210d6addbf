/** Rows of nine elements each. `attributes` go on every row. */
export const rows = (count, attributes = '') =>
  Array.from(
    { length: count },
    (_, index) =>
      `<div class="row" ${attributes}><i></i><div><b>Row ${index}</b><p>Some <em>text</em></p></div><span><a href="#">Open</a><u>1</u></span></div>`,
  ).join('');

export const ROW_STYLE = `
  .row { display: flex; gap: 8px; padding: 8px } .row i { width: 40px; height: 40px; background: #ccd }
  #content .row p, .row p { height: auto; margin: 0 }`;
