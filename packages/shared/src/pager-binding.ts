// What a controlled pager does in every framework's package.

/** What the dom package's `pager` returns. */
interface PagerCommands {
  readonly selectedIndex: number;
  select(index: number, options: { animate: boolean }): void;
}

/** Keeps a pager and its owner's index in agreement. */
export interface PagerBinding {
  /** Turns to the page at `index`, unless that is selected or already asked for. */
  request(index: number, animate?: boolean): void;
  release(): void;
}

/**
 * Calls `onChange` when a page is selected that the owner did not ask for. The owner renders `first` as
 * `data-selected-index`, so that no other page shows before it, and so that a page restored by Back is not overruled.
 */
export function bindPager(
  element: HTMLElement,
  commands: PagerCommands,
  coordinator: { settled(): Promise<void> },
  first: number,
  onChange: (index: number) => void,
): PagerBinding {
  const life = new AbortController();
  const { signal } = life;
  let agreed = first;
  /** While a request is out, an event may still be about the one before, and must not be taken for the user's doing. */
  let awaited: Promise<void> | undefined;

  function look(): void {
    // Without a box it has yet to carry out a request, and tells of the page that it turns to once it shows.
    if (signal.aborted || awaited || element.checkVisibility?.() === false) return;
    const index = commands.selectedIndex;
    if (index < 0 || index === agreed) return;
    agreed = index;
    onChange(index);
  }

  function expect(index: number): void {
    agreed = index;
    const answered = coordinator.settled().then(() => {
      if (awaited !== answered) return;
      awaited = undefined;
      look();
    });
    awaited = answered;
  }

  element.addEventListener('scrollwork:page', look, { signal });
  expect(first);
  return {
    request(index, animate = true) {
      if (index === agreed) return;
      // Pages that are still loading start at this index when they come.
      if (element.childElementCount === 0) element.dataset.selectedIndex = String(index);
      else commands.select(index, { animate });
      expect(index);
    },
    release: () => life.abort(),
  };
}
