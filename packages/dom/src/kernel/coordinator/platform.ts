// What a coordinator needs of its surroundings. A browser gives one kind, and `headless/` makes up another.
import type { BehaviorReading, Update } from '@scrollwork/core/shared';
import type { Gestures } from '../input/gestures.js';
import type { PageSideRunner } from '../page-side/page-side-runner.js';
import type { TopCovers } from '../page-side/top-covers.js';
import type { RestoreKey } from '../restore/visits.js';
import type { Answer, ReportQueue } from '../transport/report-queue.js';
import type { Nodes } from './nodes.js';
import type { ViewIds } from './view-ids.js';

/** What a scheduler runs in each frame, in this order. */
export interface FrameSteps {
  /** Queues what the engine has to know of the page. */
  read(): void;
  /** Sends that. `time` is the engine's. With `isAlarm` the engine has asked for a report, even an empty one. */
  report(time: number, isAlarm: boolean): void;
  /** Writes the answers that have come. */
  write(): void;
}

/** Decides when frames run, and keeps the engine's clock. */
export interface Scheduler {
  /** The engine has an animation running. */
  readonly isAnimating: boolean;
  /** The engine's clock as it stands now, also between frames. */
  readonly engineTime: number;
  /** A frame has been asked for, or is running. */
  readonly isBusy: boolean;
  requestFrame(): void;
  /** Asks for a frame, unless a report is about to be sent anyway. */
  requestReport(): void;
  /** Sets the clock and the alarm by an update. Call it before that is applied. */
  follow(update: Update): void;
  stop(): void;
}

/** Reasons to read more than a frame usually does. */
export interface Urgency {
  /** A command is waiting, which has to meet the page as it is now. */
  readonly hasCommand: boolean;
}

/** All that depends on layout: it measures the page, hears its scrollers and pointers, and draws the engine's answers. */
export interface Screen {
  readonly scroller: HTMLElement | undefined;
  /** The root had a box when it was last measured. */
  readonly isShown: boolean;
  /** Nothing has to be measured, and nothing scrolls on by itself. */
  readonly isAtRest: boolean;
  /** Gets an element for each behavior that the markup names. */
  noteBehavior(element: Element, reading: BehaviorReading): void;
  /** Has these nodes measured in the next frame. Without any, everything is. */
  invalidate(nodes: readonly HTMLElement[]): void;
  /** Queues the scroll position if it was held back, so that the next input happens at the right one. */
  catchUp(): void;
  /** Keeps a page side's value by history entry, until `signal` aborts. Returns the function that takes it. */
  keep(element: HTMLElement, restore: (value: unknown) => void, signal: AbortSignal): (value: unknown) => void;
  read(urgency: Urgency): void;
  /** Writes answers, each after `before` has seen it. */
  write(answers: readonly Answer[], before: (answer: Answer) => void): void;
  /** After the frame's answers. With `needsLayout`, the coordinator waits to hear of this frame's layout. */
  finishFrame(needsLayout: boolean): void;
  stop(): void;
}

/** What a screen gets of its coordinator. */
export interface ScreenHost {
  readonly root: HTMLElement;
  /** Aborts when the coordinator ends. */
  readonly signal: AbortSignal;
  /** As `coordinate` was given it. */
  readonly restore: RestoreKey | false | undefined;
  readonly viewIds: ViewIds;
  readonly nodes: Nodes;
  readonly gestures: Gestures;
  readonly reports: ReportQueue;
  readonly pageSides: PageSideRunner;
  readonly covers: TopCovers;
  /** Whether someone waits for `settled()` or watches with the inspector, and so has to hear of every position. */
  isWatched(): boolean;
  /** The page has been laid out, so what was written shows. */
  onLayout(): void;
}

export type Platform = (host: ScreenHost, steps: FrameSteps) => { scheduler: Scheduler; screen: Screen };
