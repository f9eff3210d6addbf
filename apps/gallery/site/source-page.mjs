import { readFileSync } from 'node:fs';
import { documentOf } from './document.mjs';
import { fallbackNotice } from './fallback-notice.mjs';
import { html } from './html.mjs';
import { listing } from './listing.mjs';
import { phone } from './phone.mjs';
import { byGroup } from './read-demos.mjs';

const fileListing = (path) => listing(path, readFileSync(new URL(`../${path}`, import.meta.url), 'utf8'));

function navigation(current, demos) {
  const link = (demo) =>
    html`<li><a href="${demo.sourceUrl}" aria-current="${demo === current ? 'page' : 'false'}" data-icon="${demo.icon}">${demo.title}</a></li>`;
  const groups = byGroup(demos).map(([group, members]) => html`<h2>${group}</h2><ul>${members.map(link)}</ul>`);
  return html`<nav class="contents" aria-label="Demos">${groups}</nav>`;
}

/** The demo in a phone's frame, beside its source. */
export function sourcePage(demo, demos) {
  const files = demo.files?.split(/\s+/) ?? [];
  return documentOf({
    title: `${demo.title} · Source · Scrollwork`,
    description: demo.summary,
    head: html`
<link rel="stylesheet" href="/styles/site.css">
<link rel="stylesheet" href="/styles/listing.css">
<script type="module" src="/scripts/live-listing.js"></script>
<script type="module" src="/scripts/reveal-current.js"></script>`,
    body: html`
<div class="source-page">
  <header><a class="brand" href="/"><img src="/art/logo.svg" alt="">Scrollwork</a></header>
  <main>
    <article>
      <p class="eyebrow">${demo.group}</p>
      <h1>${demo.title}</h1>
      <p class="lead">${demo.summary}</p>
      ${fallbackNotice}
      <p class="links">
        <a class="button" href="${demo.url}" data-icon="arrow-expand">Open full screen</a>
        <a class="button" href="${demo.next.sourceUrl}" rel="next" data-icon="arrow-right">Next: ${demo.next.title}</a>
      </p>
      ${files.map(fileListing)}
      ${listing(`demos/${demo.name}.html`, demo.markup)}
    </article>
    ${phone(demo)}
  </main>
  ${navigation(demo, demos)}
</div>`,
  });
}
