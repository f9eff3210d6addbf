import { pager } from '@scrollwork/dom';
import { type DefineSetupFnComponent, defineComponent, type HTMLAttributes, h, renderSlot, shallowRef } from 'vue';
import { bindPager } from '../../shared/src/pager-binding.js';
import { useLayout } from './coordinator-layout.js';
import type { PassedOn } from './template-types.js';
import { useBinding } from './use-binding.js';

/** A `<div>`'s attributes, and the index that controls it. */
export interface PagerProps extends HTMLAttributes, PassedOn {
  /** The index of the selected page. */
  modelValue?: number;
}

type PagerEmits = {
  /** Another page has been selected. Unless `modelValue` follows, the pager goes back. */
  'update:modelValue'(index: number): void;
};

/** A pager, whose children are its pages. */
export const Pager: DefineSetupFnComponent<PagerProps, PagerEmits> = /* @__PURE__ */ defineComponent<
  PagerProps,
  PagerEmits
>(
  (props, { slots, emit }) => {
    const element = shallowRef<HTMLElement | null>(null);
    const firstIndex = props.modelValue;
    useBinding(
      useLayout('<Pager>'),
      element,
      () => props.modelValue,
      (own, coordinator, first, report) =>
        bindPager(own, pager(own), coordinator, first, (index) => report(() => emit('update:modelValue', index))),
    );
    return () =>
      h('div', { ref: element, 'data-layout-behavior': 'pager', 'data-selected-index': firstIndex }, [
        renderSlot(slots, 'default'),
      ]);
  },
  { name: 'Pager', props: { modelValue: Number }, emits: { 'update:modelValue': () => true } },
);
