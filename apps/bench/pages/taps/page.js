// The React page that every library's sheet or toast is put on.
import { createElement as h, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { rowsOf } from '../heavy/rows.js';

export const button = (onClick) => h('button', { id: 'tap', type: 'button', onClick }, 'Tap');

export const panelContent = h('button', { type: 'button' }, 'Copy link');

/** Whether a sheet is open. The benchmark closes it between taps with `putAway()`. */
export function useOpen() {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    window.putAway = () => setOpen(false);
  }, []);
  return [isOpen, setOpen];
}

/** Renders `App` with the list as `list`. That element never changes, so a tap makes React render none of the rows. */
export function mount(App, elements) {
  const list = h('div', { dangerouslySetInnerHTML: { __html: rowsOf(elements) } });
  flushSync(() => createRoot(document.querySelector('#app')).render(h(App, { list })));
}

/** A peer's page, with a sticky header. */
export const plainPage = (onTap, list, overlay) =>
  h('div', null, h('header', { className: 'sticky' }, button(onTap)), h('main', null, list), overlay);
