import { html, raw } from './html.mjs';
import { iconRules } from './icons.mjs';

/** What every page has around its body. */
export function documentOf({ title, description, head, body }) {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
<meta name="color-scheme" content="light dark">
<meta name="description" content="${description}">
<title>${title}</title>
<link rel="icon" href="/art/logo.svg">
<link rel="index" href="/">
<link rel="stylesheet" href="/scrollwork/dom/style.css">
<link rel="stylesheet" href="/scrollwork/dom/theme.css">
<link rel="stylesheet" href="/styles/base.css">
<link rel="stylesheet" href="/styles/monitor.css">
${head}
<style>${raw(iconRules(body))}</style>
<script type="module" src="/scripts/monitor.js"></script>
<script type="module" src="/scripts/copy.js"></script>
${raw(process.env.GALLERY_LIVE ? '<script type="module" src="/scripts/live-reload.js"></script>' : '')}
</head>
<body>
${body}
</body>
</html>`;
}
