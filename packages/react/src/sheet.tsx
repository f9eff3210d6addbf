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
import { bindSheet, type SheetBinding, type Wanted } from '../../shared/src/sheet-binding.js';
import { anywhere } from './anywhere.js';
import { useRunning, useStore } from './coordinator-store.js';
import { useBrowserEffect } from './use-browser-effect.js';
import { useLastingEffect } from './use-lasting-effect.js';
import { useLatest } from './use-latest.js';
import { withRef } from './with-ref.js';

interface CommonProps extends HTMLAttributes<HTMLElement> {
  /** An index in `data-snap-points`. With it, `state` only says whether the sheet is hidden. */
  snapPoint?: number;
  /** The sheet has come to rest at another snap point. If there is a `snapPoint` and it does not follow, it goes back. */
  onSnapPointChange?(index: number): void;
  /** The user wants to dismiss it. `preventDefault()` refuses. */
  onCancel?(event: Event): void;
  ref?: Ref<HTMLElement>;
}

/** An element's props, and the state that controls it. Spread `layoutProps` for its options. */
export interface SheetProps extends CommonProps {
  state: RestingState;
  /** The sheet has come to rest in another state, or has been dismissed. Unless `state` follows, it goes back. */
  onStateChange(state: RestingState): void;
  /** Makes it a `<dialog>`, which is open in any state but `hidden`. */
  modal?: boolean;
}

/** The props of a sheet whose owner only says whether it is open. */
export interface OpenSheetProps extends CommonProps {
  open: boolean;
  /** It has been dismissed, or drawn out from its edge. Unless `open` follows, it goes back. */
  onOpenChange(open: boolean): void;
  /** By default it has `data-modal`, so portals work over it. `true` makes it a `<dialog>`, and `false` not modal. */
  modal?: boolean;
  state?: undefined;
}

/** Both kinds of props come down to these. */
interface ElementProps extends CommonProps {
  state: RestingState | 'open';
  onStateChange(state: RestingState): void;
  modal?: boolean;
}

/** A controlled sheet, at the bottom unless its `layoutBehavior` says otherwise. Its child is the panel. */
export const Sheet: (props: SheetProps | OpenSheetProps) => ReactNode = /* @__PURE__ */ withRef((given) => {
  const { modal = false, ...props } = given.state === undefined ? fromOpen(given) : given;
  return modal ? <SheetInPlace modal {...props} /> : <SheetAnywhere {...props} />;
});

function fromOpen(given: OpenSheetProps): ElementProps {
  if (!('open' in given))
    throw new TypeError('<Sheet> is not controlled. Give it open and onOpenChange, or state and onStateChange.');
  const { open, onOpenChange, ...props } = given;
  const hasSnapPoints = Boolean(Reflect.get(props, 'data-snap-points'));
  const isAtSide = /side|drawer/i.test(Reflect.get(props, 'data-layout-behavior') ?? '');
  return {
    // One that is open from the start slides in, as a dialog does.
    ...(props.modal === undefined && { 'data-modal': '', 'data-initial-state': 'hidden' }),
    // The lowest snap point counts as collapsed, and must not be skipped.
    ...(!isAtSide && { 'data-hideable': '', 'data-skip-collapsed': String(!hasSnapPoints) }),
    ...props,
    state: open ? 'open' : 'hidden',
    onStateChange(state) {
      const shows = state !== 'hidden';
      if (shows !== Boolean(open)) onOpenChange(shows);
    },
  };
}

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
}: ElementProps): ReactNode {
  const store = useStore('<Sheet>');
  const coordinator = useRunning(store);
  const element = useRef<HTMLElement>(null);
  const binding = useRef<SheetBinding>(null);
  const place: Wanted = state === 'hidden' ? state : (snapPoint ?? state);
  const latest = useLatest({ state, place, onStateChange, onSnapPointChange, onCancel });
  const [initialState] = useState(state === 'open' ? 'expanded' : state);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useImperativeHandle(ref, () => element.current as HTMLElement, []);

  const report = (rested: RestingState, index: number | undefined): void => {
    // A coordinator that ends closes its sheets, which is not the user's doing.
    if (coordinator !== store.read()) return;
    const owner = latest.current;
    if (rested !== owner.state) owner.onStateChange(rested);
    if (index !== undefined && index !== owner.place) owner.onSnapPointChange?.(index);
    // An owner that refuses the change renders nothing, and the sheet still has to go back.
    renderAgain();
  };
  const bind = (): (() => void) | undefined => {
    const own = element.current;
    if (!own || !coordinator || coordinator !== store.read()) return;
    // It is about to be rendered again, as a child of the layout's element.
    if (!modal && own.parentElement !== store.root) return;
    const bound = bindSheet(own, sheet(own), coordinator, latest.current.place, report);
    binding.current = bound;
    return () => {
      binding.current = null;
      bound.release();
    };
  };
  useLastingEffect(useEffect, bind, coordinator);

  const request = (): void => {
    if (coordinator === store.read()) binding.current?.request(latest.current.place);
  };
  useEffect(request);
  // This runs whenever the sheet appears. One that was closed while it was hidden must not show for a frame.
  useBrowserEffect(request, [coordinator]);

  // React listens for this only on a dialog.
  useLastingEffect(useBrowserEffect, () => {
    const own = element.current;
    const ask = (event: Event): void => {
      if (event.target === own) latest.current.onCancel?.(event);
    };
    own?.addEventListener('cancel', ask);
    return () => own?.removeEventListener('cancel', ask);
  });

  return createElement(modal ? 'dialog' : 'div', {
    'data-layout-behavior': 'bottom-sheet',
    'data-initial-state': modal ? undefined : initialState,
    ...props,
    ref: element,
  });
}
