import { type Option, type OptionValues, option } from '../behavior/option.js';
import { gravityOption } from './gravity.js';

const SIDES = ['top', 'bottom', 'left', 'right', 'start', 'end'] as const;
export type Side = (typeof SIDES)[number];

const insetEdge = option.choice([...SIDES, 'none']);
/** Left out, it depends on the kind of float. */
const reserveSpace: Option<boolean | undefined> = { ...option.boolean(), fallback: undefined };

/** The attributes that any child of the root can have. */
export const LAYOUT_OPTIONS = {
  gravity: gravityOption(),
  anchor: option.string(),
  anchorGravity: gravityOption(),
  keyline: option.index(),
  insetEdge,
  dodgeInsetEdges: option.flags([...SIDES, 'all', 'none']),
  reserveSpace,
  virtualList: option.boolean(),
};

export type LayoutOptions = OptionValues<typeof LAYOUT_OPTIONS>;

/** The attributes of the root. */
export const ROOT_OPTIONS = { keylines: option.list(option.length(undefined, { axis: 'x' })) };
