import { SPEED } from '../screen.mjs';

/** How much longer than the finger's move a freeze lasts. The finger's rest is a part of that. */
const SPARE_MS = 600;

/**
 * Drags from `from` by `lead`, then freezes the page and drags on by `by`. With no `lead` the touch starts in the
 * freeze, and with `frozen: false` there is none. Gives the frame before that drag, and those within the freeze.
 */
export async function frozenDrag({ driver, screen }, { from, lead, by, read, frozen = true }) {
  const { finger } = screen;
  if (lead) {
    await finger.land(...from);
    await finger.move(lead);
  }
  let end;
  async function drag() {
    if (!lead) await finger.land(...from);
    await finger.move(by);
    await finger.rest();
    end = Date.now();
  }
  const freezeMs = (Math.hypot(...by) / SPEED) * 1000 + SPARE_MS;
  const frames = await screen.record(frozen ? () => driver.whileFrozen(freezeMs, drag) : drag, read);
  await finger.lift();
  return frames.filter(({ time }) => time <= end);
}
