// An app that uses all of @scrollwork/react. It has no JSX, so that Node can render it as it is.
import {
  CoordinatorLayout,
  LoadingLayout,
  layoutProps,
  Pager,
  Sheet,
  useAppBarOffset,
  useCoordinator,
  usePullToRefresh,
  useSnackbar,
} from '@scrollwork/react';
import { createElement as h, Profiler, StrictMode, Suspense, use, useEffect, useRef, useState } from 'react';

/** What the app shows to a spec, and what a spec can hold back. */
export const probe = { commits: 0, offsets: [], changes: [], refreshes: [], reloads: 0, gates: {} };

function Gate({ name, children }) {
  if (probe.gates[name]) use(probe.gates[name]);
  return children;
}

function Reporter() {
  const page = useCoordinator();
  useEffect(() => {
    probe.page = page;
  }, [page]);
}

function Screen({ state, set }) {
  const bar = useRef(null);
  const snackbar = useSnackbar();
  const refresh = usePullToRefresh(() => probe.refreshes.push(state.label), { paused: state.pausesPull });
  useAppBarOffset(bar, ({ offset }) => probe.offsets.push([state.label, offset]));
  useEffect(() => {
    Object.assign(probe, { snackbar, refresh });
  });
  useEffect(() => {
    if (!state.greets) return;
    const greeting = snackbar({ text: '<b>Hello</b>', duration: 'indefinite' });
    greeting.show();
    return greeting.dismiss;
  }, [snackbar, state.greets]);

  const control = (name) => ({
    id: name,
    'aria-label': name,
    state: state[name],
    onStateChange(next) {
      probe.changes.push(next);
      if (!state.refuses) set({ [name]: next });
    },
  });
  const flags = layoutProps({ scrollFlags: ['scroll', 'exitUntilCollapsed'], contentScrim: null });
  return [
    h(
      'header',
      { key: 'bar', id: 'bar', ref: bar, ...layoutProps({ layoutBehavior: 'app-bar' }) },
      h('div', { id: 'row', style: { height: 200, minHeight: 56 }, ...flags }, state.label),
    ),
    h(
      'main',
      { key: 'view', ...layoutProps({ layoutBehavior: 'scrolling-view' }) },
      h(
        LoadingLayout,
        {
          id: 'states',
          view: state.view,
          data: state.data,
          delay: 0,
          minDuration: 0,
          style: { height: 300 },
          header: state.header && h('input', { id: 'header' }),
          footer: h('p', { id: 'footer', style: { height: 30, margin: 0 } }, 'Footer'),
          onReload: () => probe.reloads++,
        },
        h(
          'div',
          { id: 'list', style: { overflow: 'auto' } },
          h('input', { id: 'field' }),
          h('p', { style: { height: 900 } }),
        ),
      ),
      h(
        Suspense,
        null,
        h(
          Gate,
          { name: 'late' },
          h('p', { id: 'late', style: { height: 3000 }, onClick: () => set({ label: 'clicked' }) }),
        ),
      ),
    ),
    h(
      Sheet,
      {
        key: 'sheet',
        ...control('sheet'),
        ...layoutProps({ peekHeight: 100, hideable: true, snapPoints: state.snapPoints }),
        snapPoint: state.snapPoint,
        onSnapPointChange(snapPoint) {
          probe.changes.push(snapPoint);
          set({ snapPoint });
        },
      },
      h('section', { id: 'panel', style: { height: 400 } }),
    ),
    h(
      Sheet,
      { key: 'modal', modal: true, ...control('modal'), ...layoutProps({ skipCollapsed: true }) },
      h('section', { style: { height: 300 } }, h('button', { type: 'button' }, 'Inside')),
    ),
  ];
}

const MISTAKES = {
  outside: () => h(Sheet, { state: 'hidden' }),
  uncontrolled: () => h(Sheet),
  index: () => h(Pager, { index: '1' }),
  view: () => h(LoadingLayout, { view: 'busy' }),
};

function App(initial) {
  const [state, setState] = useState({
    label: 'first',
    sheet: 'collapsed',
    modal: 'hidden',
    view: 'content',
    ...initial,
  });
  const set = (changes) => setState((state) => ({ ...state, ...changes }));
  useEffect(() => {
    probe.set = set;
  });
  if (state.mistake) return MISTAKES[state.mistake]();
  return h(
    Suspense,
    null,
    h(Gate, { name: 'all' }, h(CoordinatorLayout, { id: 'page', options: {} }, h(Screen, { state, set }), h(Reporter))),
  );
}

/** The app under StrictMode, with a first state. */
export const app = (initial) =>
  h(StrictMode, null, h(Profiler, { id: 'app', onRender: () => probe.commits++ }, h(App, initial)));
