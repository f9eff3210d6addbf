// Keeps the listed markup in step with the options that the demo changes.
import { readChanges } from './changed-options.js';

const code = document.querySelector('.listing:last-of-type code');
const original = code.cloneNode(true);

function setAttribute(tag, name, value) {
  const listed = [...tag.querySelectorAll('mark')].find((mark) => mark.textContent.split('=')[0] === name);
  if (value === null) return listed?.remove();
  const mark = listed ?? document.createElement('mark');
  mark.textContent = `${name}="${value}"`;
  // A tag's last node is its closing bracket.
  if (!listed) tag.lastChild.before(' ', mark);
}

function showChanges() {
  code.replaceChildren(...original.cloneNode(true).childNodes);
  const tags = [...code.querySelectorAll('.hljs-tag')];
  for (const [id, attributes] of Object.entries(readChanges())) {
    const tag = tags.find(({ textContent }) => textContent.includes(` id="${id}"`));
    if (tag) for (const [name, value] of Object.entries(attributes)) setAttribute(tag, name, value);
  }
}

addEventListener('storage', showChanges);
addEventListener('pageshow', showChanges);
