/** Listens for an event of the element itself, and not for those that bubble up from inside it. */
export function onOwn<Detail>(
  element: HTMLElement,
  type: string,
  signal: AbortSignal,
  listener: (detail: Detail) => void,
): void {
  const filtered = (event: Event): void => {
    if (event.target === element) listener((event as CustomEvent<Detail>).detail);
  };
  element.addEventListener(`scrollwork:${type}`, filtered, { signal });
}

/** The same for an event that is only between a behavior and us, which goes no further. */
export function onPrivate<Detail>(
  element: HTMLElement,
  type: string,
  signal: AbortSignal,
  listener: (detail: Detail) => void,
): void {
  element.addEventListener(`scrollwork:${type}`, (event) => event.stopPropagation(), { signal });
  onOwn(element, type, signal, listener);
}
