import { html } from './html.mjs';
import { monitor } from './monitor.mjs';

/** A demo running in a phone-sized frame. On a real phone it is not displayed, and being lazy it does not load. */
export const phone = ({ url, title }) => html`
<div class="stage">
  <div>
    <div class="phone"><iframe src="${url}" title="${title}, running" loading="lazy"></iframe></div>
    ${monitor()}
  </div>
</div>`;
