/** Runs in the page, before its own scripts. Gathers in `complaints` whatever would show in the console as a problem. */
function gatherComplaints() {
  window.complaints = [];
  for (const level of ['error', 'warn']) console[level] = (...parts) => complaints.push(parts.join(' '));
  addEventListener('error', ({ message }) => complaints.push(message));
  addEventListener('unhandledrejection', ({ reason }) => complaints.push(String(reason)));
  window.$ = (selector) => document.querySelector(selector);
  window.rect = (selector) => $(selector).getBoundingClientRect().toJSON();
}

/** Markup that gives a page `complaints`, `$` and `rect`. It works in every engine, unlike Playwright's events. */
export const WATCH = `<script>(${gatherComplaints})()</script>`;
