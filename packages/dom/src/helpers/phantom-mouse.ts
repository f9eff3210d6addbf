/**
 * WebKit follows a tap, and a scroll by a finger, with the events of a mouse that lies where the finger was and never
 * leaves (WebKit bug 214609). Returns a function that tells whether an event is that phantom's, which is so until the
 * mouse has moved on the screen since the last touch.
 */
export function watchForPhantomMouse(document: Document, signal: AbortSignal): (event: PointerEvent) => boolean {
  let mouse: 'real' | 'unseen' | { x: number; y: number } = 'real';
  const forget = (): void => {
    mouse = 'unseen';
  };
  for (const type of ['touchstart', 'touchend'])
    document.addEventListener(type, forget, { signal, capture: true, passive: true });

  return ({ pointerType, screenX: x, screenY: y }) => {
    if (pointerType !== 'mouse' || mouse === 'real') return false;
    if (mouse === 'unseen') mouse = { x, y };
    else if (Math.hypot(x - mouse.x, y - mouse.y) > 1) mouse = 'real';
    return mouse !== 'real';
  };
}
