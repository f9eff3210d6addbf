/**
 * How far a bar was from where it belongs, per frame. The first frame is at rest at the top.
 * `rule(offset, delta, scroll)` gives the px by which the bar should be hidden.
 */
export function drift(frames, rule) {
  const [rest] = frames;
  if (rest?.marker == null) throw new Error('the ruler or the marker is not on screen');
  let offset = 0;
  const errors = frames
    .slice(1)
    .map((frame, i) => {
      offset = rule(offset, frame.scroll - frames[i].scroll, frame.scroll - rest.scroll);
      return Math.abs(rest.marker - (frame.marker ?? 0) - offset);
    })
    .sort((a, b) => a - b);
  const steps = frames.slice(1).map(({ marker, scroll }, i) => {
    const before = frames[i];
    return Math.abs((marker ?? 0) - (before.marker ?? 0)) - Math.abs(scroll - before.scroll);
  });
  const quantile = (q) => errors[Math.min(errors.length - 1, Math.floor(errors.length * q))] ?? 0;
  return {
    frames: errors.length,
    mean: errors.reduce((sum, error) => sum + error, 0) / (errors.length || 1),
    p95: quantile(0.95),
    max: quantile(1),
    /** The most by which it moved further than the content did, from one frame to the next. */
    jump: Math.max(0, ...steps),
    exact: errors.filter((e) => e <= 1).length / (errors.length || 1),
  };
}

const clamp = (value, max) => Math.min(max, Math.max(0, value));
/** The rule of a bar that collapses with the first `range` px of scroll. */
export const collapsing = (range) => (_offset, _delta, scroll) => clamp(scroll, range);
/** The rule of a bar that follows every change of direction. */
export const quickReturn = (range) => (offset, delta) => clamp(offset + delta, range);
