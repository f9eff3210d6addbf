// A layout, and a route deep inside it, written so that React 18, React 19 and Preact can all run it.
import { fab } from '@scrollwork/dom';
import { crossFade } from '@scrollwork/loading';
import {
  CoordinatorLayout,
  Floating,
  LoadingLayout,
  Sheet,
  useCoordinator,
  useScrollworkEvent,
  useSnackbar,
} from '@scrollwork/react';
import { createRef, createElement as h, StrictMode, useLayoutEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

const refs = { layout: createRef(), states: createRef(), sheet: createRef() };
Object.assign(window, { fabCommands: fab, refs, heard: [], swaps: [] });

function animation(swap) {
  swaps.push(swap.toType);
  return crossFade(swap);
}

function Measured() {
  useLayoutEffect(() => {
    window.heights = [...(window.heights ?? []), document.querySelector('#field').offsetHeight];
  }, []);
  return null;
}

function Route() {
  const [state, setState] = useState('hidden');
  const [view, setView] = useState({ view: 'content' });
  const snackbar = useSnackbar();
  const fab = useRef(null);
  useScrollworkEvent(fab, 'scrollwork:visibility', ({ detail }) => heard.push(detail.shown));
  Object.assign(window, { page: useCoordinator(), setView });
  const save = () => {
    setState('hidden');
    snackbar({ text: 'Saved', duration: 'indefinite' }).show();
  };
  const tall = h('div', { style: { height: '1700px' } });
  return h(
    'article',
    null,
    h(
      LoadingLayout,
      { ...view, animation, ref: refs.states },
      tall,
      h('input', { id: 'field' }),
      tall,
      view.id === 'fresh' && h(Measured),
    ),
    h(
      Floating,
      null,
      h(
        'button',
        { id: 'fab', type: 'button', ref: fab, 'data-layout-behavior': 'fab', onClick: () => setState('expanded') },
        '+',
      ),
    ),
    h(
      Sheet,
      { modal: true, state, onStateChange: setState, ref: refs.sheet },
      h(
        'section',
        { id: 'panel', style: { height: '300px', paddingTop: '50px' } },
        h('button', { id: 'save', type: 'button', onClick: save }, 'Save'),
      ),
    ),
  );
}

function App() {
  const [hasRoute, setRoute] = useState(true);
  const [options, setOptions] = useState(window.options);
  Object.assign(window, { setRoute, setOptions });
  const row = { 'data-scroll-flags': 'scroll exitUntilCollapsed', style: { height: '200px', minHeight: '56px' } };
  return h(
    CoordinatorLayout,
    { ref: refs.layout, options },
    h('header', { id: 'bar', 'data-layout-behavior': 'app-bar' }, h('div', row)),
    h('main', { 'data-layout-behavior': 'scrolling-view' }, hasRoute && h(Route)),
  );
}

createRoot(document.querySelector('#app')).render(h(StrictMode, null, h(App)));
