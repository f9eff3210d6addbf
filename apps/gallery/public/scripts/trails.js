// The app's own side of the loading demos: a request, and rows.

export async function fetchTrails(query, signal) {
  const url = `/api/trails?${new URLSearchParams(query)}`;
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function toRow({ name, detail, length }, index) {
  const badge = element('b', 'badge', name[0]);
  badge.ariaHidden = 'true';
  badge.style.setProperty('--hue', 250 + index * 137.5);
  const lines = [element('b', '', name), element('span', '', detail)];
  const text = element('span', 'row-text', ...lines);
  return element('div', 'row', badge, text, element('small', '', length));
}
