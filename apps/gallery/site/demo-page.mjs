import { documentOf } from './document.mjs';
import { expandFillers } from './fillers.mjs';
import { html, raw } from './html.mjs';
import { monitor } from './monitor.mjs';

const imports = {
  '@scrollwork/dom': '/scripts/watched-dom.js',
  '@scrollwork/loading': '/scrollwork/loading/browser.js',
  '@scrollwork/loading/scrolling': '/scrollwork/loading/scrolling.js',
};

/** The demo itself, as a page of its own. */
export function demoPage({ title, summary, markup, sourceUrl, next }) {
  const links = html`
<a href="${sourceUrl}" data-icon="code-tags">Source</a>
<a href="${next.url}" rel="next" data-icon="arrow-right" title="${next.title}">Next</a>`;
  return documentOf({
    title: `${title} · Scrollwork`,
    description: summary,
    head: html`
<script type="importmap">${raw(JSON.stringify({ imports }))}</script>
<script src="/scripts/problems.js"></script>
<script src="/scripts/framed.js"></script>
<script type="module" src="/scripts/current-link.js"></script>
<link rel="stylesheet" href="/styles/app.css">`,
    body: html`${raw(expandFillers(markup))}
<div class="dock">${monitor(links)}</div>`,
  });
}
