import icons from '@mdi/js';

function iconRule(name) {
  const path = icons[`mdi-${name}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase())];
  if (!path) throw new Error(`data-icon="${name}" is not the name of a Material Design icon.`);
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'><path d='${path}'/></svg>`;
  return `[data-icon="${name}"] { --icon: url("data:image/svg+xml,${encodeURIComponent(svg)}") }`;
}

/** The CSS for each `data-icon` in `markup`. It keeps path data out of the markup that people read. */
export function iconRules(markup) {
  const names = new Set([...markup.matchAll(/data-icon="([\w-]+)"/g)].map(([, name]) => name));
  return [...names].map(iconRule).join('\n');
}
