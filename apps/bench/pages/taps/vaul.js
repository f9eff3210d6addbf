import { createElement as h } from 'react';
import { Drawer } from 'vaul';
import { mount, panelContent, plainPage, useOpen } from './page.js';

function App({ list }) {
  const [open, onOpenChange] = useOpen();
  const panel = h(
    Drawer.Content,
    { className: 'panel', style: { position: 'fixed', inset: 'auto 0 0', zIndex: 2 }, 'aria-describedby': undefined },
    h(Drawer.Title, { hidden: true }, 'Share'),
    panelContent,
  );
  const portal = h(Drawer.Portal, null, h(Drawer.Overlay, { className: 'scrim' }), panel);
  return plainPage(() => onOpenChange(true), list, h(Drawer.Root, { open, onOpenChange }, portal));
}

export const sheet = (elements) => mount(App, elements);
