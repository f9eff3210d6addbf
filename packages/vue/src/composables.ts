import {
  type AppBarOffset,
  appBar,
  type Coordinator,
  type PullToRefresh,
  pullToRefresh,
  type Snackbar,
  type SnackbarOptions,
  snackbar,
} from '@scrollwork/dom';
import {
  type ComponentPublicInstance,
  type ComputedRef,
  computed,
  type MaybeRefOrGetter,
  onWatcherCleanup,
  toValue,
  watch,
} from 'vue';
import { type Layout, type RunningLayout, useLayout } from './coordinator-layout.js';
import { usePresence } from './use-presence.js';

/** A template ref on `<CoordinatorLayout>`, for a composable in the component that renders the layout. */
export type LayoutRef = MaybeRefOrGetter<ComponentPublicInstance | null | undefined>;

const layoutAround = (user: string): Layout => useLayout(user, ", or pass it the layout's template ref");

function useRunning(user: string, given: LayoutRef | undefined): () => RunningLayout | undefined {
  if (given) return () => (toValue(given) as { running?: RunningLayout } | null | undefined)?.running;
  const { running } = layoutAround(user);
  return () => running.value;
}

/** The layout's coordinator. It is null on the server, and until the layout's element is in the page. */
export function useCoordinator(layout?: LayoutRef): ComputedRef<Coordinator | null> {
  const running = useRunning('useCoordinator()', layout);
  return computed(() => running()?.coordinator ?? null);
}

/** A function that makes snackbars for the layout. Call it in an event handler or in `onMounted`. */
export function useSnackbar(layout?: LayoutRef): (options: SnackbarOptions) => Snackbar {
  const running = useRunning('useSnackbar()', layout);
  let root: HTMLElement | undefined;
  watch(running, (now) => (root = now?.root ?? root), { flush: 'sync', immediate: true });
  return (options) => {
    if (!root) throw new Error('<CoordinatorLayout> has not mounted. Make snackbars in handlers or onMounted.');
    const made = snackbar(root, options);
    // A request may well finish after the user has left its screen.
    return { ...made, show: () => (running() ? made.show() : Promise.resolve('manual')) };
  };
}

/** Gives the layout pull to refresh while the calling component is on show. Returns a function that refreshes as a pull would. */
export function usePullToRefresh(
  onRefresh: (signal: AbortSignal) => unknown,
  options: {
    label?: MaybeRefOrGetter<string>;
    paused?: MaybeRefOrGetter<boolean>;
    handle?: boolean;
    layout?: LayoutRef;
  } = {},
): () => Promise<void> {
  const user = 'usePullToRefresh()';
  const running = useRunning(user, options.layout);
  const isPresent = options.layout ? true : usePresence(layoutAround(user));
  const isPaused = (): boolean => toValue(options.paused) ?? false;
  let puller: PullToRefresh | undefined;
  watch(
    [() => toValue(isPresent) && running()?.root, () => toValue(options.label)],
    ([root, label]) => {
      if (!root) return;
      puller = pullToRefresh(root, onRefresh, { label, handle: options.handle, paused: isPaused() });
      onWatcherCleanup(() => {
        puller?.destroy();
        puller = undefined;
      });
    },
    // So that the caller's own `onMounted` can already refresh.
    { flush: 'sync', immediate: true },
  );
  watch(isPaused, (paused) => (paused ? puller?.pause() : puller?.resume()));
  return async () => puller?.refresh();
}

/** Calls `listener` with where an app bar is, and whenever it moves, without rendering. */
export function useAppBarOffset(
  bar: MaybeRefOrGetter<Element | null | undefined>,
  listener: (offset: AppBarOffset) => void,
): void {
  watch(
    () => toValue(bar),
    (element) => element && onWatcherCleanup(appBar(element).onOffset(listener)),
    { flush: 'post', immediate: true },
  );
}
