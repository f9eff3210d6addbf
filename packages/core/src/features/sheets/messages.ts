// Everything that a sheet's behavior and its page side tell each other.
import type { Axis } from '../../geometry.js';
import type { Destination } from './lifecycle.js';
import type { Presentation } from './options.js';
import type { SheetState, Stop } from './travel.js';

/** The least and the most distance from the panel's top to a footer's sticky edge. */
export interface FooterSpan {
  readonly least: number;
  readonly most: number;
}

/** What only the page side can find out. It holds until the next `page` message. */
export interface PageFacts {
  readonly hasTouchScreen: boolean;
  /** A scroll that ends just past a stop goes on to the next. */
  readonly isCatching: boolean;
  /** One for each footer, in document order. */
  readonly footers: readonly FooterSpan[];
}

/** From the page to the engine. A `request` is a number that comes back in the status. */
export type SheetMessage =
  /** There is a page side, which can be asked before the sheet hides. */
  | { type: 'page'; facts: PageFacts }
  /** A number is the index of a snap point. */
  | { type: 'set'; state: Destination; animate: boolean; request?: number }
  /** Puts it where it was before it lost its box or had another behavior. If it has no such stop, it opens. */
  | { type: 'restore'; state: Destination; request: number }
  /** To the next stop that is larger (1) or smaller (-1), or round the visible ones (0). */
  | { type: 'step'; by: number }
  /** How far the focused element has to rise from where it is now to clear the keyboard, and how tall that is. */
  | { type: 'keyboard'; overlap: number; height: number }
  /** The browser's own `scrollend`, which no finger outlasts. */
  | { type: 'scroll-end' }
  /** The page keeps the present touch from scrolling, so that it drags the sheet as a mouse would. */
  | { type: 'grab' }
  /** Along with a command, the page has scrolled to what shows at this extent, and the content by `inside`. */
  | { type: 'reveal'; extent: number; inside: number }
  /** A swipe from the edge has drawn it out this far. With `velocity`, inward in pixels a second, it has ended. */
  | { type: 'draw'; extent: number; velocity?: number; request: number };

/** How a sheet stands. Positions are scroll positions. */
export interface SheetStatus {
  /** The last request that the engine has carried out, or 0. */
  readonly request: number;
  readonly phase: SheetState;
  /** Where it rests, last rested, or will. */
  readonly stop: Stop;
  /** The position of that stop. */
  readonly resting: number;
  /** A side sheet's is always `side`. */
  readonly presentation: Presentation;
  readonly axis: Axis;
  /** 1 if it closes down or to the right, -1 if to the left. */
  readonly outward: number;
  /** While it shows, the page behind it cannot be used. */
  readonly modal: boolean;
  /** The positions between which its scrim fades in, if it has one. */
  readonly scrim?: { readonly start: number; readonly end: number };
  /** It is modal only from some stop up, and its scrim is there on the way too. */
  readonly partlyModal: boolean;
  /** The highest stop at which such a sheet is not modal. */
  readonly belowModal?: Stop;
  /** The user may send it to `hidden`. */
  readonly dismissible: boolean;
  /** Whether native scrolling moves it. */
  readonly draggable: boolean;
  /** The room before the panel, so that at a position the panel starts at `runway` less that. */
  readonly runway: number;
  /** The position of the lowest stop at which it shows. It is 0 unless native scrolling can hide the sheet. */
  readonly least: number;
  readonly expanded: number;
  /** The positions of the stops at which it shows. */
  readonly stops: number[];
  /** How much shows when it is expanded. */
  readonly extent: number;
  /** The panel's place across a bottom sheet. */
  readonly start: number;
  readonly width: number;
  /** The engine is moving it by a transform. */
  readonly driven: boolean;
  /** It has been moved natively, and the scroll has not ended. */
  readonly scrolling: boolean;
}

/** From the engine to the page side. */
export interface SheetNotices {
  'sheet-status': SheetStatus;
  /** A gesture has sent it toward `hidden`, and the engine waits for a request. `scrolled` is true if it was native. */
  'sheet-dismiss': { from: Stop; scrolled: boolean };
  /** The opacity of a scrim that is no `::backdrop`, which the engine cannot fade itself. */
  'sheet-scrim': number;
  /** Its content has another height, and it has set off toward that. */
  'sheet-glide': undefined;
}
