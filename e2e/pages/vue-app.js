// A shell layout with two routes, for the server and the browser. A test changes `model`, and reads `probe`.
import {
  CoordinatorLayout,
  Floating,
  Pager,
  Sheet,
  useAppBarOffset,
  useCoordinator,
  usePullToRefresh,
  useSnackbar,
} from '@scrollwork/vue';
import { defineAsyncComponent, onMounted, onUpdated, reactive, useTemplateRef } from 'vue';

const components = { CoordinatorLayout, Floating, Pager, Sheet };

const INITIAL = {
  route: 'feed',
  /** How a route that is left is kept: `keep-alive` or `v-show`. */
  keeping: 'keep-alive',
  state: 'collapsed',
  deepState: undefined,
  snapPoint: undefined,
  open: false,
  modal: false,
  index: 0,
  pages: 3,
  paused: false,
  /** The owner's answer to a change: `yes`, `no`, or `later` as from a router. */
  answer: 'yes',
  restore: undefined,
  greets: false,
  hasLatePart: false,
};

/** `loaded` is what the async component waits for. */
export function makeApp(initial, loaded) {
  const model = reactive({ ...INITIAL, ...initial });
  const probe = { renders: 0, changes: [], refreshes: [], offset: undefined };
  async function change(name, value) {
    probe.changes.push([name, value]);
    if (model.answer === 'later') for (let step = 0; step < 50; step++) await null;
    if (model.answer !== 'no') model[name] = value;
  }
  const component = (template, setup) => ({
    components,
    template,
    setup() {
      onUpdated(() => probe.renders++);
      return { model, change, ...setup?.() };
    },
  });

  const Feed = component(
    `<div id="feed">
      <Pager id="pager" style="height: 400px" :model-value="model.index" @update:model-value="change('index', $event)">
        <section v-for="page in model.pages" :key="page"><p style="height: 2000px">Page {{ page }}</p></section>
      </Pager>
      <p style="height: 2000px"></p>
      <Floating><button id="fab" data-layout-behavior="fab" style="margin-bottom: 116px">+</button></Floating>
      <Sheet v-if="model.deepState" id="deep" data-peek-height="50" v-model="model.deepState">
        <section style="height: 200px"><input id="typed"></section>
      </Sheet>
    </div>`,
    () => {
      const snackbar = useSnackbar();
      const refresh = usePullToRefresh(() => probe.refreshes.push('feed'), {
        label: 'Feed',
        paused: () => model.paused,
      });
      onMounted(() => model.greets && [snackbar({ text: 'Hello', duration: 'indefinite' }).show(), refresh()]);
    },
  );
  Feed.__scopeId = 'data-v-feed';
  const About = component('<p id="about" style="height: 2000px">About</p>', () => {
    usePullToRefresh(() => probe.refreshes.push('about'), { label: 'About' });
  });
  const Late = defineAsyncComponent(async () => {
    await loaded;
    return component(`<Sheet id="late" style="color: red" model-value="collapsed" data-peek-height="30">
      <section style="height: 200px"><p>Late</p></section>
    </Sheet>`);
  });

  const App = component(
    `<CoordinatorLayout id="root" ref="layout" :options="{ restore: model.restore }">
      <header id="bar" ref="bar" data-layout-behavior="app-bar">
        <div data-scroll-flags="scroll exitUntilCollapsed" style="height: 200px; min-height: 56px"></div>
      </header>
      <main data-layout-behavior="scrolling-view">
        <KeepAlive v-if="model.keeping === 'keep-alive'"><component :is="model.route === 'feed' ? Feed : About" /></KeepAlive>
        <template v-else>
          <div v-show="model.route === 'about'"><component :is="About" /></div>
          <component :is="Feed" v-show="model.route === 'feed'" />
        </template>
      </main>
      <Sheet
        id="sheet"
        data-peek-height="100"
        :data-snap-points="model.snapPoint === undefined ? undefined : '100 200 300'"
        :model-value="model.state"
        :snap-point="model.snapPoint"
        @update:model-value="change('state', $event)"
        @update:snap-point="change('snapPoint', $event)"
      >
        <section style="height: 300px"></section>
      </Sheet>
      <Sheet id="modal" aria-label="Share" :modal="model.modal" :open="model.open" @update:open="change('open', $event)">
        <section style="height: 300px"><button id="inside">Copy</button></section>
      </Sheet>
      <component :is="Late" v-if="model.hasLatePart" />
    </CoordinatorLayout>`,
    () => {
      const layout = useTemplateRef('layout');
      Object.assign(probe, { page: useCoordinator(layout), snackbar: useSnackbar(layout) });
      useAppBarOffset(useTemplateRef('bar'), (offset) => (probe.offset = offset));
      return { Feed, About, Late };
    },
  );
  return { App, model, probe };
}
