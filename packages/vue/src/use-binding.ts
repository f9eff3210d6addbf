import type { Coordinator } from '@scrollwork/dom';
import { onActivated, onWatcherCleanup, type ShallowRef, watch } from 'vue';
import type { Layout } from './coordinator-layout.js';

interface Binding<Value> {
  request(value: Value, animate: boolean): void;
  release(): void;
}

/** Tells the owner of a change by calling `emit`, and puts the element back if the model does not follow. */
type Report = (emit: () => void) => void;

/** Keeps an element at the value of its `v-model`, if it has one. */
export function useBinding<Value>(
  layout: Layout,
  element: Readonly<ShallowRef<HTMLElement | null>>,
  model: () => Value | undefined,
  bind: (element: HTMLElement, coordinator: Coordinator, first: Value, report: Report) => Binding<Value>,
): void {
  let binding: Binding<Value> | undefined;
  /** While its route is put away, the element has no coordinator. It catches up with the model on its return. */
  const isInLayout = (): boolean => layout.running.value?.root.contains(element.value) === true;

  function request(animate: boolean): void {
    const value = model();
    if (value !== undefined && isInLayout()) binding?.request(value, animate);
  }

  const report: Report = (emit) => {
    if (isInLayout()) emit();
    // An owner that refuses changes nothing, so there is only a time to wait for. A router takes many microtasks to agree.
    setTimeout(() => request(true));
  };

  watch(
    // Getters, since with a shallow ref among its sources a watcher runs again whenever the model changes.
    [() => element.value, () => layout.running.value, () => model() !== undefined],
    ([own, running, isControlled]) => {
      if (!own || !running || !isControlled) return;
      binding = bind(own, running.coordinator, model() as Value, report);
      onWatcherCleanup(() => {
        binding?.release();
        binding = undefined;
      });
    },
    { flush: 'post' },
  );
  watch(model, () => request(true), { flush: 'post' });
  watch(layout.moves, () => request(false), { flush: 'post' });
  onActivated(() => request(false));
}
