// A controlled sheet on a route that a router keeps while it is hidden. `window.props` holds the sheet's first props.
import * as Select from '@radix-ui/react-select';
import { CoordinatorLayout, Sheet, useCoordinator } from '@scrollwork/react';
import { Activity, createElement as h, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

window.changes = [];

function Size() {
  const item = (value) => h(Select.Item, { key: value, value }, h(Select.ItemText, null, value));
  const list = h(
    Select.Content,
    { position: 'popper', style: { zIndex: 50 } },
    h(Select.Viewport, null, ['S', 'M'].map(item)),
  );
  return h(
    Select.Root,
    { defaultValue: 'S' },
    h(Select.Trigger, { id: 'size' }, h(Select.Value)),
    h(Select.Portal, null, list),
  );
}

function Cart({ leave }) {
  const [props, setProps] = useState(window.props);
  window.setProps = (changes) => setProps((before) => ({ ...before, ...changes }));
  const onStateChange = (state) => {
    changes.push(state);
    if (!window.refuses) window.setProps({ state });
  };
  const checkOut = () => {
    window.setProps({ state: 'hidden' });
    leave();
  };
  const button = h('button', { id: 'pay', type: 'button', onClick: checkOut }, 'Pay');
  const panel = h('section', { id: 'panel', style: { minHeight: 300, paddingTop: 40 } }, button, h(Size));
  return h(Sheet, { id: 'sheet', 'aria-label': 'Cart', onStateChange, ...props }, panel);
}

function Routes() {
  const [route, setRoute] = useState('cart');
  Object.assign(window, { page: useCoordinator(), setRoute });
  return [
    h('button', { key: 'next', id: 'next', type: 'button', style: { width: 200, height: 100 } }, route),
    h(
      Activity,
      { key: 'cart', mode: route === 'cart' ? 'visible' : 'hidden' },
      h(Cart, { leave: () => setRoute('pay') }),
    ),
  ];
}

const view = h('main', { 'data-layout-behavior': 'scrolling-view', style: { height: 2000 } }, h(Routes));
createRoot(document.querySelector('#app')).render(h(StrictMode, null, h(CoordinatorLayout, null, view)));
