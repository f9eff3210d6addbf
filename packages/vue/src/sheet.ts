import { type RestingState, sheet } from '@scrollwork/dom';
import {
  computed,
  type DefineSetupFnComponent,
  type DialogHTMLAttributes,
  defineComponent,
  getCurrentInstance,
  h,
  mergeProps,
  onMounted,
  renderSlot,
  shallowRef,
  type VNode,
} from 'vue';
import { bindSheet, type Wanted } from '../../shared/src/sheet-binding.js';
import { useLayout } from './coordinator-layout.js';
import { Floating } from './floating.js';
import type { PassedOn } from './template-types.js';
import { useBinding } from './use-binding.js';

/** An element's attributes, and the state that controls it. */
export interface SheetProps extends DialogHTMLAttributes, PassedOn {
  modelValue?: RestingState;
  /** An index in `data-snap-points`. With it, `modelValue` only says whether the sheet is hidden. */
  snapPoint?: number;
  /** In place of `modelValue`, for a modal sheet that is simply open or closed. Teleports to the body work over it. */
  open?: boolean;
  /** Makes it a `<dialog>`, which is open in any state but `hidden`. */
  modal?: boolean;
}

/** Unless the prop follows, the sheet goes back. */
type SheetEmits = {
  /** The sheet has come to rest in another state, or has been dismissed. */
  'update:modelValue'(state: RestingState): void;
  'update:snapPoint'(index: number): void;
  'update:open'(open: boolean): void;
};

function placeOf({ modelValue, snapPoint, open }: SheetProps): Wanted | undefined {
  if (open === false || modelValue === 'hidden') return 'hidden';
  return snapPoint ?? modelValue ?? (open && 'open');
}

/** A sheet, at the bottom unless its `data-layout-behavior` says otherwise. Its child is the panel. */
export const Sheet: DefineSetupFnComponent<SheetProps, SheetEmits> = /* @__PURE__ */ defineComponent<
  SheetProps,
  SheetEmits
>(
  (props, { slots, attrs, emit }) => {
    const layout = useLayout('<Sheet>');
    const element = shallowRef<HTMLElement | null>(null);
    const firstState = props.modelValue;
    // Vue gives a component's root the id of its owner's scoped styles, but not through a teleport.
    const scopeId = getCurrentInstance()?.vnode.scopeId;
    // Only the DOM can tell how deep it is. So it is rendered in place first, as on the server, and moved before the paint.
    const isDeep = shallowRef(false);
    const isMisplaced = (own: HTMLElement | null): boolean => own?.parentElement !== layout.running.value?.root;
    onMounted(() => {
      isDeep.value = isMisplaced(element.value);
    });

    function emitChanges(state: RestingState, index: number | undefined): void {
      const isOpen = state !== 'hidden';
      if (state !== props.modelValue) emit('update:modelValue', state);
      if (index !== undefined && index !== props.snapPoint) emit('update:snapPoint', index);
      if (isOpen !== props.open) emit('update:open', isOpen);
    }
    // A sheet that `<Floating>` has put away is bound afresh on its return, which puts it where the model says.
    const placed = computed(() => {
      void layout.moves.value;
      return isMisplaced(element.value) ? null : element.value;
    });
    useBinding(
      layout,
      placed,
      () => placeOf(props),
      (own, coordinator, first, report) =>
        bindSheet(own, sheet(own), coordinator, first, (state, index) => report(() => emitChanges(state, index))),
    );

    function render(): VNode {
      const isOpenable = props.open !== undefined;
      const own = {
        ref: element,
        'data-layout-behavior': 'bottom-sheet',
        'data-initial-state': props.modal ? undefined : isOpenable ? 'hidden' : firstState,
        'data-modal': isOpenable && !props.modal ? '' : undefined,
        'data-skip-collapsed': isOpenable && !attrs['data-snap-points'] ? '' : undefined,
        ...(scopeId && isDeep.value && { [scopeId]: '' }),
      };
      return h(props.modal ? 'dialog' : 'div', mergeProps(own, attrs), [renderSlot(slots, 'default')]);
    }
    return () => (isDeep.value ? h(Floating, render) : render());
  },
  {
    name: 'Sheet',
    inheritAttrs: false,
    props: {
      modelValue: null,
      snapPoint: Number,
      // Without a default, Vue would take a boolean that is not given for false.
      open: { type: Boolean, default: undefined },
      modal: Boolean,
    },
    emits: { 'update:modelValue': () => true, 'update:snapPoint': () => true, 'update:open': () => true },
  },
);
