export const FREEZE_MS = 2500;

/**
 * Drags from `from` by `lead`, then freezes the page and drags on by `by`. With no `lead` the touch starts in the
 * freeze, and with `frozen: false` there is none. Gives the frame before that drag, and those within the freeze.
 */
export async function frozenDrag({ screen }, { from, lead, by, read, frozen = true }) {
  const { finger } = screen;
  if (lead)
    await finger
      .land(...from)
      .move(lead)
      .perform();
  let thaw = Number.POSITIVE_INFINITY;
  const frames = await screen.record(async () => {
    if (frozen) thaw = await screen.freeze(FREEZE_MS);
    if (!lead) finger.land(...from);
    await finger.move(by).rest().perform();
  }, read);
  await finger.lift().perform();
  if (frames.length === 0) throw new Error('The ruler is not on screen.');
  return frames.filter(({ time }) => time < thaw);
}
