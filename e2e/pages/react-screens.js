// Two screens that can be suspended, hidden and removed, and everything that an owner can control, for all three libraries.
// `window.first` overrides the first state. `set` changes the state, and `heard` lists what the owner was told.
import { crossFade } from '@scrollwork/loading';
import {
  CoordinatorLayout,
  Floating,
  LoadingLayout,
  Pager,
  Sheet,
  useCoordinator,
  usePullToRefresh,
  useScrollworkEvent,
  useSnackbar,
} from '@scrollwork/react';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const { createElement: h, Fragment, StrictMode, Suspense, useEffect, useLayoutEffect, useRef, useState } = React;
const Activity = Reflect.get(React, 'Activity');

Object.assign(window, { heard: [], refreshes: [], mounted: new Set() });

const named = (behavior, props) => ({ 'data-layout-behavior': behavior, ...props });
const never = new Promise(() => {});

function Gate({ isShut }) {
  if (isShut) throw never;
  return null;
}

/** Hides its children in the way that `how` names, if any. */
function Hideable({ how, children }) {
  const inner = h(Suspense, { fallback: null }, children, h(Gate, { isShut: how === 'Suspense' }));
  return Activity ? h(Activity, { mode: how === 'Activity' ? 'hidden' : 'visible' }, inner) : inner;
}

function Own({ id, text }) {
  useLayoutEffect(() => {
    mounted.add(id);
    return () => void mounted.delete(id);
  }, [id]);
  return h('p', { id, style: { flex: 1, margin: 0 } }, text());
}

function usePull(name) {
  return usePullToRefresh((signal) => new Promise((finish) => refreshes.push({ name, signal, finish })));
}

function Feed({ state }) {
  const row = useRef(null);
  Object.assign(window, { snackbar: useSnackbar(), refresh: usePull('feed') });
  useScrollworkEvent(row, 'scrollwork:dismiss', () => heard.push('dismissed'));
  const control = (name) => (value) => {
    heard.push(value);
    if (!state.refuses) window.set({ [name]: value }, false);
  };
  const { view, error, delay = 0, minDuration = 0 } = state;
  const views = {
    skeleton: h(Own, { id: 'bones', text: () => 'Bones' }),
    error: h(Own, { id: 'oops', text: () => error.message }),
    offline: h(Own, { id: 'offline', text: () => 'Offline' }),
  };
  const tab = (id) => h('button', { id, key: id, type: 'button' }, id);
  const pages = [
    h('section', { key: 'a' }, 'A'),
    h('section', { key: 'b' }, 'B'),
    h(
      'section',
      { key: 'c' },
      h('p', named('swipe-dismiss', { id: 'row', ref: row, tabIndex: 0 }), 'Mail'),
      h(
        LoadingLayout,
        {
          id: 'states',
          style: { height: '200px' },
          views: state.isStock ? undefined : views,
          animation: state.fades ? crossFade : null,
          ...{ view, delay, minDuration },
        },
        h('input', { id: 'field' }),
      ),
    ),
  ];
  return h(
    'div',
    { id: 'feed' },
    h('div', named('tabs', { 'data-pager': 'pages' }), ['a', 'b', 'c'].map(tab)),
    h(Pager, { id: 'pages', style: { height: '400px' }, index: state.index, onIndexChange: control('index') }, pages),
    h(Floating, null, h('button', named('fab', { id: 'fab', type: 'button' }), '+')),
    h(
      Sheet,
      { id: 'sheet', 'aria-label': 'Sheet', open: state.open, onOpenChange: control('open'), ...state.sheet },
      h('section', { id: 'panel', style: { height: '600px' } }),
    ),
  );
}

function Other() {
  window.refreshOther = usePull('other');
  return null;
}

function Reporter() {
  const page = useCoordinator();
  useEffect(() => void Object.assign(window, { page }), [page]);
  return null;
}

function App() {
  const [state, setState] = useState({ index: 0, open: false, view: 'content', ...window.first });
  window.set = (changes, isSync = true) => {
    const change = () => setState((before) => ({ ...before, ...changes }));
    return isSync ? flushSync(change) : change();
  };
  const feed = !state.isFeedGone && h(Hideable, { how: state.feedHiddenBy }, h(Feed, { state }));
  const main = h('main', named('scrolling-view'), feed, state.hasOther && h(Other));
  const layout = h(CoordinatorLayout, { id: 'page', style: { minHeight: '100vh' } }, main, h(Reporter));
  return h(Fragment, null, !state.isLayoutGone && h(Hideable, { how: state.layoutHiddenBy }, layout));
}

createRoot(document.querySelector('#app')).render(h(StrictMode, null, h(App)));
