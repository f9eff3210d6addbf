import highlighter from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import xml from 'highlight.js/lib/languages/xml';
import { html, raw } from './html.mjs';

for (const [name, language] of Object.entries({ css, javascript, xml })) highlighter.registerLanguage(name, language);

/** Scrollwork's attributes are what a reader came for. The others belong to the gallery. */
const LIBRARY_ATTRIBUTE =
  /<span class="hljs-attr">data-(?!icon<)[\w-]+<\/span>(=<span class="hljs-string">[^<]*<\/span>)?/g;

/** Highlighted source under its file's name, whose extension gives the language. */
export function listing(fileName, source) {
  const { value } = highlighter.highlight(source.trim(), { language: fileName.split('.').at(-1) });
  return html`
<figure class="listing">
  <figcaption>${fileName} <button type="button" data-copy aria-live="polite">Copy</button></figcaption>
  <pre tabindex="0"><code>${raw(value.replace(LIBRARY_ATTRIBUTE, '<mark>$&</mark>'))}</code></pre>
</figure>`;
}
