import { type CoordinateOptions, type Coordinator, coordinate } from '@scrollwork/dom';
import {
  type ComponentInternalInstance,
  type DefineSetupFnComponent,
  defineComponent,
  getCurrentInstance,
  type HTMLAttributes,
  h,
  type InjectionKey,
  inject,
  onUnmounted,
  provide,
  renderSlot,
  type ShallowRef,
  shallowRef,
  watch,
} from 'vue';
import { guardLateHydration } from './late-hydration.js';
import type { PassedOn } from './template-types.js';

/** A `<div>`'s attributes, and the coordinator's options. */
export interface CoordinatorLayoutProps extends HTMLAttributes, PassedOn {
  /** Read once. To start afresh with others, change the layout's `key`. */
  options?: CoordinateOptions;
}

export interface RunningLayout {
  readonly root: HTMLElement;
  readonly coordinator: Coordinator;
}

export interface Layout {
  readonly instance: ComponentInternalInstance;
  /** Undefined on the server, before the layout's element is in the page, and after it has been unmounted. */
  readonly running: Readonly<ShallowRef<RunningLayout | undefined>>;
  /** Counts the times that a `<Floating>` has moved its children into the layout or out of it, of which Vue does not tell them. */
  readonly moves: ShallowRef<number>;
}

const LAYOUT: InjectionKey<Layout> = Symbol('scrollwork layout');

/** The nearest layout. `user` is who to name if there is none. */
export function useLayout(user: string, otherFix = ''): Layout {
  const layout = inject(LAYOUT, null);
  if (layout) return layout;
  throw new Error(`${user} has no coordinator. Move it into a component inside <CoordinatorLayout>${otherFix}.`);
}

/** A `<div>` whose children are coordinated for as long as it is mounted, also while it is hidden or kept alive. */
export const CoordinatorLayout: DefineSetupFnComponent<CoordinatorLayoutProps> = /* @__PURE__ */ defineComponent(
  (props: CoordinatorLayoutProps, { slots, expose }) => {
    const instance = getCurrentInstance() as ComponentInternalInstance;
    const element = shallowRef<HTMLElement | null>(null);
    const running = shallowRef<RunningLayout>();
    let stopGuarding: (() => void) | undefined;
    provide(LAYOUT, { instance, running, moves: shallowRef(0) });
    expose({ running });

    // Vue fills template refs before it calls any `onMounted`, so those of the children can already give commands.
    watch(
      element,
      (root) => {
        if (!root) return;
        const coordinator = coordinate(root, props.options);
        stopGuarding = guardLateHydration(root, instance);
        running.value = { root, coordinator };
      },
      { flush: 'sync' },
    );
    onUnmounted(() => {
      running.value?.coordinator.destroy();
      running.value = undefined;
      stopGuarding?.();
    });
    return () => h('div', { ref: element, 'data-coordinator': '' }, [renderSlot(slots, 'default')]);
  },
  { name: 'CoordinatorLayout', props: ['options'] },
);
