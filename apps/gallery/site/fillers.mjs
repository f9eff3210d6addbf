// A comment such as `<!-- 30 trails -->` in a demo stands for that much content, which keeps its markup short.
import { MESSAGES, PARAGRAPHS, PRODUCTS, TRAILS } from './content.mjs';
import { html } from './html.mjs';

/** Successive multiples of the golden angle never land near each other. */
const badge = (icon, index) =>
  html`<span class="badge" data-icon="${icon}" style="--hue: ${Math.round(250 + index * 137.5) % 360}"></span>`;

const row = ([icon, title, detail, aside], index) =>
  html`${badge(icon, index)}<span class="row-text"><b>${title}</b><span>${detail}</span></span><small>${aside}</small>`;

const plainRow = (item, index) => html`<div class="row">${row(item, index)}</div>`;

const FILLERS = {
  messages: [MESSAGES, plainRow],
  swipeables: [
    MESSAGES,
    (item, index) =>
      html`<div class="row" data-layout-behavior="swipe-dismiss" data-close-gap data-dismiss-label="Archive" tabindex="0">${row(item, index)}</div>`,
  ],
  actionables: [
    MESSAGES,
    (item, index) => html`<li data-layout-behavior="swipe-actions">
      <div class="row">${row(item, index)}</div>
      <div data-swipe-actions="start"><button type="button" class="archive">Archive</button></div>
      <div data-swipe-actions="end"><button type="button" class="flag">Flag</button><button type="button" class="delete">Delete</button></div>
    </li>`,
  ],
  pickables: [
    MESSAGES,
    (item, index) => html`<label class="row"><input type="checkbox" autocomplete="off">${row(item, index)}</label>`,
  ],
  trails: [TRAILS, plainRow],
  supplies: [PRODUCTS, plainRow],
  cards: [TRAILS, (item, index) => html`<div class="card row" data-layout-behavior="reveal">${row(item, index)}</div>`],
  products: [
    PRODUCTS,
    (item, index) => html`<button type="button" class="row" data-product="${item[1]}">${row(item, index)}</button>`,
  ],
  paragraphs: [PARAGRAPHS, (text) => html`<p class="prose">${text}</p>`],
};

/** Replaces each filler comment. A later one of the same kind carries on where the last one stopped. */
export function expandFillers(markup) {
  const used = {};
  return markup.replace(/<!-- (\d+) (\w+) -->/g, (comment, count, kind) => {
    if (!FILLERS[kind]) throw new Error(`${comment} names no filler. Use ${Object.keys(FILLERS).join(', ')}.`);
    const [items, render] = FILLERS[kind];
    const first = used[kind] ?? 0;
    used[kind] = first + Number(count);
    const indexes = Array.from({ length: Number(count) }, (_, offset) => (first + offset) % items.length);
    return indexes.map((index) => render(items[index], index)).join('\n');
  });
}
