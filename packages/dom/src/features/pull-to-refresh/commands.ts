import type { pullToRefresh as behavior } from '@scrollwork/core/features/pull-to-refresh/shared';
import { dispatchError } from '../../helpers/dispatch.js';
import { labelOf, requireElement } from '../../helpers/label.js';
import { onPrivate } from '../../helpers/own-events.js';
import { contextOf } from '../../kernel/public.js';
import { keepPlace } from './keep-place.js';
import { pullToRefreshSide } from './page-side.js';

export interface PullToRefresh {
  readonly refreshing: boolean;
  /** Shows the spinner and runs the function, as a pull would. While a refresh is running, it waits for that one. */
  refresh(): Promise<void>;
  /** Whether the user is kept from refreshing. */
  readonly paused: boolean;
  /** Keeps the user from refreshing, and takes back a pull in progress. A running refresh goes on, and `refresh()` works. */
  pause(): void;
  resume(): void;
  destroy(): void;
}

export interface PullToRefreshOptions {
  /** The name of the spinner, which is also the button by which the keyboard refreshes. Defaults to "Refresh". */
  label?: string;
  /** Whether it starts paused. In React, whether it is paused now. */
  paused?: boolean;
  /** False leaves out the handle that refreshes at a tap, for a page that has a button of its own. */
  handle?: boolean;
}

const SPINNER = ':scope > [data-layout-behavior="pull-to-refresh"]';

/** Lets a pull past the top of the coordinator's content run `onRefresh`, with a spinner until that settles. */
export function pullToRefresh(
  element: Element | null,
  onRefresh: (signal: AbortSignal) => unknown,
  { label = 'Refresh', paused = false, handle = true }: PullToRefreshOptions = {},
): PullToRefresh {
  requireElement(element, 'pullToRefresh');
  const coordinator = contextOf<typeof behavior>(element, {
    orRoot: true,
    pageSides: { 'pull-to-refresh': pullToRefreshSide },
  });
  const { root } = coordinator;
  if (typeof onRefresh !== 'function')
    throw new TypeError(`pullToRefresh() on ${labelOf(root)} needs the function that refreshes.`);
  if (root.querySelector(SPINNER))
    throw new Error(`${labelOf(root)} already has pull to refresh. Keep the first, or destroy() it first.`);

  const host = root.ownerDocument.createElement('div');
  const button = Object.assign(root.ownerDocument.createElement('button'), {
    type: 'button',
    className: 'scrollwork-refresh',
    ariaLabel: label,
  });
  host.dataset.layoutBehavior = 'pull-to-refresh';
  host.append(button);
  // The handle is the host's `::after`.
  if (handle) host.title = label;
  host.toggleAttribute('data-scrollwork-handle', Boolean(handle));
  const setPaused = (isPaused: boolean): void => {
    button.disabled = host.toggleAttribute('data-paused', isPaused);
  };
  setPaused(Boolean(paused));
  // At the end, where adding it restyles nothing else. Its page side sees to its place in the tab order.
  root.append(host);

  const life = new AbortController();
  const { signal } = life;
  let running: Promise<void> | undefined;

  const show = (refreshing: boolean): void => {
    button.ariaBusy = String(refreshing);
    if (!signal.aborted) coordinator.send(host, { refreshing }, 'pull-to-refresh');
  };
  const run = async (): Promise<void> => {
    show(true);
    const keeping = new AbortController();
    signal.addEventListener('abort', () => keeping.abort(), { signal: keeping.signal });
    keepPlace(host, coordinator, keeping.signal);
    try {
      // A tick later, so that `running` is set before a function that throws at once has cleared it.
      await Promise.resolve(signal).then(onRefresh);
    } finally {
      running = undefined;
      show(false);
      // A framework renders the new rows a little later.
      coordinator.settled().then(() => keeping.abort());
    }
  };
  const refresh = (): Promise<void> => {
    running ??= run();
    return running;
  };
  const refreshForUser = (): void => {
    // The pull was let go just before the pause, and its spinner is waiting for us.
    if (button.disabled) {
      show(running !== undefined);
      return;
    }
    refresh().catch((cause) => {
      if (!signal.aborted) dispatchError(root, new Error(`Refreshing ${labelOf(root)} failed: ${cause}`, { cause }));
    });
  };
  const destroy = (): void => {
    life.abort();
    host.remove();
  };

  onPrivate(host, 'refresh', signal, refreshForUser);
  host.addEventListener('click', refreshForUser, { signal });
  coordinator.signal.addEventListener('abort', destroy, { signal });
  return {
    get refreshing() {
      return running !== undefined;
    },
    refresh,
    get paused() {
      return button.disabled;
    },
    pause: () => setPaused(true),
    resume: () => setPaused(false),
    destroy,
  };
}
