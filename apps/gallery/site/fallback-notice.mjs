import { html } from './html.mjs';

/** The stylesheet hides it where it is not true. */
export const fallbackNotice = html`
<p class="notice">This browser has no scroll timelines. Every demo works, but some motion will stutter along with a busy page.</p>`;
