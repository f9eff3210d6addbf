import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../demos/', import.meta.url);
const REQUIRED = ['title', 'summary', 'group', 'order', 'icon'];

function readDemo(file) {
  const text = readFileSync(new URL(file, FOLDER), 'utf8');
  const [, header = '', markup] = text.match(/^(?:<!--(.*?)-->)?(.*)$/s);
  const fields = Object.fromEntries([...header.matchAll(/^\s*(\w+): *(.+)$/gm)].map(([, key, value]) => [key, value]));
  const missing = REQUIRED.filter((key) => !fields[key]);
  if (missing.length > 0) throw new Error(`The comment at the top of demos/${file} lacks ${missing.join(', ')}.`);
  const order = Number(fields.order);
  if (Number.isNaN(order)) throw new Error(`The order of demos/${file} is "${fields.order}". Use a number.`);

  const name = file.replace(/\.html$/, '');
  return { ...fields, name, order, markup: markup.trim(), url: `/demos/${name}`, sourceUrl: `/source/${name}` };
}

/** Every file in `demos/`, in order, each with the `next` one. README.md describes the format. */
export function readDemos() {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.html'));
  const demos = files.map(readDemo).sort((a, b) => a.order - b.order);
  return demos.map((demo, index) => ({ ...demo, next: demos[(index + 1) % demos.length] }));
}

/** `[group, its demos]` pairs. A group stands where its first demo does. */
export function byGroup(demos) {
  const groups = new Set(demos.map(({ group }) => group));
  return [...groups].map((group) => [group, demos.filter((demo) => demo.group === group)]);
}
