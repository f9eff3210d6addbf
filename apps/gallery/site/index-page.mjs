import { documentOf } from './document.mjs';
import { fallbackNotice } from './fallback-notice.mjs';
import { html } from './html.mjs';
import { phone } from './phone.mjs';
import { byGroup } from './read-demos.mjs';

const PITCH =
  'Collapsing app bars, floating buttons and elements that react to each other, worked out in a worker and played by the compositor.';

/** A phone goes straight to the demo, and a desktop to the page that frames it. The stylesheet shows one of the two. */
const linkTo = (demo, text, className = '') => html`
  <a class="${className} on-phone" href="${demo.url}">${text}</a>
  <a class="${className} on-desktop" href="${demo.sourceUrl}">${text}</a>`;

const card = (demo) => html`
<li>
  <span class="badge" data-icon="${demo.icon}"></span>
  <h3>${linkTo(demo, demo.title)}</h3>
  <p>${demo.summary}</p>
</li>`;

/** The front page: the pitch, one demo running, and a card for each. */
export function indexPage(demos) {
  const featured = demos.find((demo) => demo.featured) ?? demos[0];
  const groups = byGroup(demos).map(
    ([group, members]) => html`<section class="group"><h2>${group}</h2><ul>${members.map(card)}</ul></section>`,
  );
  return documentOf({
    title: 'Scrollwork gallery',
    description: PITCH,
    head: html`<link rel="stylesheet" href="/styles/site.css">`,
    body: html`
<main class="index-page">
  <div class="pitch">
    <p class="brand"><img src="/art/logo.svg" alt="">Scrollwork</p>
    <h1>Glued to the finger, <em>however busy the page is.</em></h1>
    <p class="lead">Android’s CoordinatorLayout, for the web. ${PITCH}</p>
    <p class="lead">Turn on <b>Busy</b> in any demo, then scroll. The page drops to a few frames a second. The header does not.</p>
    ${fallbackNotice}
    <p>${linkTo(featured, 'Try a collapsing header', 'button filled')}</p>
    <p><a class="button" href="/inbox/">Open the inbox: React, 100,000 messages</a></p>
  </div>
  ${phone(featured)}
  <div class="groups">${groups}</div>
</main>
<script src="/scripts/keep-place.js"></script>`,
  });
}
