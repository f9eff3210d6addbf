import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { Drawer } from 'vaul';
import { SHEET_PEEK } from './dimensions.js';

/** vaul ignores drags for half a second after it opens. */
const OPENING_MS = 700;
const SNAP_POINTS = [`${SHEET_PEEK}px`, 1];
const PANEL = { position: 'fixed', inset: 'auto 0 0', height: '100%', background: 'white', outline: 0 };

export async function sheet() {
  const content = h(
    Drawer.Content,
    { style: PANEL, 'aria-describedby': undefined },
    h(Drawer.Title, { hidden: true }, 'Sheet'),
    h('div', { id: 'rows', style: { height: 3000 } }),
  );
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    h(Drawer.Root, { open: true, modal: false, snapPoints: SNAP_POINTS }, h(Drawer.Portal, null, content)),
  );
  while (!document.querySelector('#rows')) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve, OPENING_MS));
}
