const WINDOW_MS = 1000;

/** Calls `onFrame(framesPerSecond)` in each frame that the main thread manages, until the result is called. */
export function watchFrames(onFrame) {
  const times = [performance.now()];
  let request = requestAnimationFrame(function count() {
    const now = performance.now();
    times.push(now);
    while (times.length > 2 && now - times[0] > WINDOW_MS) times.shift();
    onFrame(((times.length - 1) * 1000) / Math.max(1, now - times[0]));
    request = requestAnimationFrame(count);
  });
  return () => cancelAnimationFrame(request);
}
