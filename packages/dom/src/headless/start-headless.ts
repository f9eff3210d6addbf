import type { EngineOptions } from '../kernel/engine/engine-connection.js';
import type { FrameLoop } from '../kernel/loop/frame-loop.js';
import { PageSideLoader } from '../kernel/page-side/page-sides.js';
import type { CoordinatorContext, PageSides } from '../kernel/page-side/types.js';
import type { HeadlessLoop } from './headless-loop.js';

/** What `coordinate` and commands need of a coordinator, with or without a browser. */
export type Loop = Pick<FrameLoop, 'ready' | 'context' | 'thread' | 'settled' | 'stop'>;

/** A coordinator for jsdom and happy-dom. Its code is a chunk that browsers never fetch, and commands wait for it. */
export function startHeadless(root: HTMLElement, options: EngineOptions, lists: readonly PageSides[]): Loop {
  const life = new AbortController();
  let loop: HeadlessLoop | undefined;
  const settled = (): Promise<void> => ready.then(() => loop?.run());
  const context: CoordinatorContext = {
    root,
    signal: life.signal,
    scroller: undefined,
    send: (...message) => void ready.then(() => loop?.send(...message)),
    has: (element, behavior) => loop?.has(element, behavior),
    settled,
  };
  const pageSides = new PageSideLoader(context, lists);
  const ready = import('./headless-loop.js').then(async ({ HeadlessLoop }) => {
    loop = await HeadlessLoop.start(context, options.fallback, pageSides);
    loop?.run();
  });
  return { ready, context, thread: 'main', settled, stop: () => life.abort() };
}
