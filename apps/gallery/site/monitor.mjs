import { html } from './html.mjs';

/** The busy switch and the readings beside it. `public/scripts/monitor.js` brings them to life. */
export const monitor = (...extras) => html`
<section class="monitor" aria-label="Main thread">
  <label class="monitor-switch">
    <input type="checkbox" role="switch" id="busy" autocomplete="off">
    <span>Busy<span class="monitor-detail"> main thread</span></span>
  </label>
  <p class="monitor-reading"><span>Page</span> <b><i id="pulse"></i><span id="frame-rate">idle</span></b></p>
  <p class="monitor-reading"><span>Engine</span> <b id="thread">none</b></p>
  <button type="button" id="inspect" role="switch" aria-checked="false" aria-label="Inspector" title="Inspector" data-icon="graph-outline" disabled></button>
  ${extras}
</section>`;
