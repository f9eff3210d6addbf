import { type RestingState, sheet } from '@scrollwork/dom';
import {
  createElement,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
  useEffect,
  useImperativeHandle,
  useReducer,
  useRef,
  useState,
} from 'react';
import { bindSheet, type Place, type SheetBinding } from '../../shared/src/sheet-binding.js';
import { anywhere } from './anywhere.js';
import { useRunning, useStore } from './coordinator-store.js';
import { useLatest } from './use-latest.js';
import { withRef } from './with-ref.js';

/** An element's props, and the state that controls it. Spread `layoutProps` for its options. */
export interface SheetProps extends HTMLAttributes<HTMLElement> {
  state: RestingState;
  /** The sheet has come to rest in another state, or has been dismissed. Unless `state` follows, it goes back. */
  onStateChange(state: RestingState): void;
  /** An index in `data-snap-points`. With it, `state` only says whether the sheet is hidden. */
  snapPoint?: number;
  /** The sheet has come to rest at another snap point. If there is a `snapPoint` and it does not follow, it goes back. */
  onSnapPointChange?(index: number): void;
  /** The user wants to dismiss it. `preventDefault()` refuses. */
  onCancel?(event: Event): void;
  /** Makes it a `<dialog>`, which is open in any state but `hidden`. */
  modal?: boolean;
  ref?: Ref<HTMLElement>;
}

/** A controlled sheet, at the bottom unless its `layoutBehavior` says otherwise. Its child is the panel. */
export const Sheet: (props: SheetProps) => ReactNode = /* @__PURE__ */ withRef(({ modal = false, ...props }) =>
  modal ? <SheetInPlace modal {...props} /> : <SheetAnywhere {...props} />,
);

/** A dialog works at any depth. Any other sheet is portalled to the layout's element if it is not its child. */
const SheetInPlace = /* @__PURE__ */ withRef(SheetElement);
const SheetAnywhere = /* @__PURE__ */ anywhere(SheetElement);

function SheetElement({
  state,
  onStateChange,
  snapPoint,
  onSnapPointChange,
  onCancel,
  modal,
  ref,
  ...props
}: SheetProps): ReactNode {
  const store = useStore('<Sheet>');
  const coordinator = useRunning(store);
  const element = useRef<HTMLElement>(null);
  const binding = useRef<SheetBinding>(null);
  const place: Place = state === 'hidden' ? state : (snapPoint ?? state);
  const latest = useLatest({ state, place, onStateChange, onSnapPointChange, onCancel });
  const [initialState] = useState(state);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useImperativeHandle(ref, () => element.current as HTMLElement, []);

  useEffect(() => {
    if (!element.current || !coordinator || coordinator !== store.read()) return;
    // It is about to be rendered again, as a child of the layout's element.
    if (element.current.localName !== 'dialog' && element.current.parentElement !== store.root) return;
    const bound = bindSheet(
      element.current,
      sheet(element.current),
      coordinator,
      latest.current.place,
      (rested, index) => {
        const owner = latest.current;
        if (rested !== owner.state) owner.onStateChange(rested);
        if (index !== undefined && index !== owner.place) owner.onSnapPointChange?.(index);
        // An owner that refuses the change renders nothing, and the sheet still has to go back.
        renderAgain();
      },
    );
    binding.current = bound;
    return () => {
      binding.current = null;
      bound.release();
    };
  }, [store, coordinator, latest]);

  useEffect(() => {
    if (coordinator === store.read()) binding.current?.request(latest.current.place);
  });

  // React listens for this only on a dialog.
  useEffect(() => {
    const own = element.current;
    const ask = (event: Event): void => {
      if (event.target === own) latest.current.onCancel?.(event);
    };
    own?.addEventListener('cancel', ask);
    return () => own?.removeEventListener('cancel', ask);
  }, [latest]);

  return createElement(modal ? 'dialog' : 'div', {
    'data-layout-behavior': 'bottom-sheet',
    'data-initial-state': modal ? undefined : initialState,
    ...props,
    ref: element,
  });
}
