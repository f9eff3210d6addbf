import { CoordinatorLayout, layoutProps, Sheet, useCoordinator, useSnackbar } from '@scrollwork/react';
import { createElement as h } from 'react';
import { frames } from '../heavy/wait.js';
import { button, mount, panelContent, useOpen } from './page.js';

function Bar({ children }) {
  window.coordinator = useCoordinator();
  return h('header', layoutProps({ layoutBehavior: 'app-bar' }), children);
}

const page = (trigger, list, overlay) =>
  h(
    CoordinatorLayout,
    null,
    h(Bar, null, trigger),
    h('main', layoutProps({ layoutBehavior: 'scrolling-view' }), list),
    overlay,
  );

function WithSheet({ list }) {
  const [isOpen, setOpen] = useOpen();
  const props = {
    modal: true,
    state: isOpen ? 'expanded' : 'hidden',
    onStateChange: (state) => setOpen(state !== 'hidden'),
    'aria-label': 'Share',
    ...layoutProps({ skipCollapsed: true }),
  };
  const trigger = button(() => setOpen(true));
  return page(trigger, list, h(Sheet, props, h('section', { className: 'panel' }, panelContent)));
}

function SnackbarButton() {
  const snackbar = useSnackbar();
  return button(() => {
    const message = snackbar({ text: 'Saved', duration: 'indefinite' });
    message.show();
    window.putAway = () => message.dismiss();
  });
}

async function start(App, elements) {
  mount(App, elements);
  while (!window.coordinator) await frames(1);
  await window.coordinator.ready;
  if (window.coordinator.thread !== 'worker') throw new Error('The page does not run in the worker.');
}

export const sheet = (elements) => start(WithSheet, elements);
export const snackbar = (elements) => start(({ list }) => page(h(SnackbarButton), list), elements);
