import { Drawer } from '@base-ui/react/drawer';
import { createElement as h } from 'react';
import { mount, panelContent, plainPage, useOpen } from './page.js';

// It ships no styles. The length and curve of the motion are those of its documentation's example.
const CSS = `
  .viewport { position: fixed; inset: 0; z-index: 2; display: grid; align-items: end }
  .scrim, .panel { transition: 450ms cubic-bezier(0.32, 0.72, 0, 1); transition-property: opacity, transform }
  .panel { transform: translateY(var(--drawer-swipe-movement-y)); will-change: transform }
  .panel:is([data-starting-style], [data-ending-style]) { transform: translateY(100%) }
  .scrim:is([data-starting-style], [data-ending-style]) { opacity: 0 }`;

function App({ list }) {
  const [open, onOpenChange] = useOpen();
  const panel = h(Drawer.Popup, { className: 'panel', 'aria-label': 'Share' }, h(Drawer.Content, null, panelContent));
  const portal = h(
    Drawer.Portal,
    null,
    h(Drawer.Backdrop, { className: 'scrim' }),
    h(Drawer.Viewport, { className: 'viewport' }, panel),
  );
  return plainPage(() => onOpenChange(true), list, h(Drawer.Root, { open, onOpenChange }, portal));
}

export function sheet(elements) {
  document.head.append(Object.assign(document.createElement('style'), { textContent: CSS }));
  mount(App, elements);
}
