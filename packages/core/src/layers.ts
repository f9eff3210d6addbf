// The rules of a document's stack of layers: the sheets that are open, from the bottom up.

/** The `z-index` of the lowest modal layer, which is over every float. */
const MODAL_LEVEL = 40;
/** Snackbars are at 49, and most portals at 50 or more. */
const TOP_LEVEL = 48;
/** Layers that are not modal leave a level between them, for what is anchored to the lower one. */
const STEP = 2;

export interface LayerTraits {
  readonly isModal: boolean;
  /** It is a `<dialog>`, which the browser can make modal. */
  readonly canBeNative: boolean;
  /** It is on its way out. */
  readonly isLeaving: boolean;
  /** The `z-index` that its stylesheet gives it. */
  readonly ownLevel: number;
}

export interface LayerPlan {
  /** `native` is the browser's top layer. `emulated` is a scrim and an inert page of our own making. */
  readonly modality: 'none' | 'native' | 'emulated';
  readonly level: number;
  /** Something that is outside the top layer lies over it, so it has to stay out of there too. */
  readonly isCovered: boolean;
}

/**
 * How to show each layer so that they lie in order. Nothing outside the top layer can be used while a native modal is
 * open, so a dialog is emulated for as long as any such layer lies over it. One that is leaving is not worth changing.
 */
export function planLayers(layers: readonly LayerTraits[], before: readonly (LayerPlan | undefined)[]): LayerPlan[] {
  const lastOutside = layers.findLastIndex(({ isModal, canBeNative }) => !(isModal && canBeNative));
  let below = 0;
  return layers.map(({ isModal, canBeNative, isLeaving, ownLevel }, index) => {
    const isNative = isLeaving && before[index] ? before[index].modality === 'native' : index > lastOutside;
    const modality = !isModal ? 'none' : canBeNative && isNative ? 'native' : 'emulated';
    const level =
      isModal || below >= MODAL_LEVEL
        ? Math.min(Math.max(MODAL_LEVEL, below + 1), TOP_LEVEL)
        : Math.min(Math.max(ownLevel, below + STEP), MODAL_LEVEL - STEP);
    below = level;
    return { modality, level, isCovered: index < lastOutside };
  });
}

export interface Press {
  readonly x: number;
  readonly y: number;
  readonly time: number;
}

/** The usual limit of desktops, in milliseconds. */
const DOUBLE_CLICK_TIME = 500;
/** A finger does not land on the same pixel twice. */
const DOUBLE_CLICK_REACH = 32;

/** Whether two presses make a double click or a double tap. iOS does not count clicks, so `detail` cannot tell. */
export function isDoublePress(first: Press, second: Press): boolean {
  const distance = Math.hypot(second.x - first.x, second.y - first.y);
  return second.time - first.time <= DOUBLE_CLICK_TIME && distance <= DOUBLE_CLICK_REACH;
}
