/** Scrolls by script, 8 px a frame, down and back up every 60 frames. For when the amount of scrolling must be exact. */
export function scriptedScroll({ page }, frames) {
  return page.evaluate(async (frames) => {
    for (let frame = 1; frame <= frames; frame++) {
      scrollTo(0, 8 * (30 - Math.abs(30 - (frame % 60))));
      await new Promise(requestAnimationFrame);
    }
    await coordinator.settled();
  }, frames);
}
