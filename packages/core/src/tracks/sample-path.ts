/** Something that can be moved along a line, read, and put back. */
export interface Simulation {
  moveTo(at: number): void;
  read(): number[];
  /** Returns the function that puts it back to now. */
  save(): () => void;
  /** For each number that `read` gives, the pixels on screen that one unit of it amounts to. */
  readonly weights: readonly number[];
}

export interface Sample {
  readonly at: number;
  readonly values: readonly number[];
}

/** Pixels or milliseconds. Each span is probed at thirds, so near a landmark nothing wider than 16 goes unseen. */
export const DENSE_SPAN = 48;
export const MAX_DENSE_SPANS = 24;

/** Pixels. Between probes a corner can hide half as much again. */
const FLATNESS = 0.1;
/** A jump never flattens, so it ends up as a ramp this short. */
const SHORTEST_SPAN = 1 / 32;

function liesBetween(from: Sample, probe: Sample, to: Sample, weights: readonly number[]): boolean {
  const fraction = (probe.at - from.at) / (to.at - from.at);
  for (let index = 0; index < weights.length; index++) {
    const start = from.values[index] as number;
    const expected = start + ((to.values[index] as number) - start) * fraction;
    if (Math.abs((probe.values[index] as number) - expected) * (weights[index] as number) > FLATNESS) return false;
  }
  return true;
}

/**
 * Moves the simulation from `start` through `stops`, going back over any span that bends, until straight lines
 * between the samples follow it. Leaves the simulation at the last stop.
 */
export function samplePath(simulation: Simulation, start: Sample, stops: readonly number[]): Sample[] {
  const samples: Sample[] = [];
  const visit = (at: number): Sample => {
    simulation.moveTo(at);
    return { at, values: simulation.read() };
  };

  let from = start;
  const pending = stops.toReversed();
  for (let end = pending.at(-1); end !== undefined; end = pending.at(-1)) {
    const span = end - from.at;
    const goBack = simulation.save();
    // Two probes, because one in the middle would miss a ramp that is centred on it.
    const probes = [visit(from.at + span / 3), visit(end - span / 3)];
    const to = visit(end);
    if (Math.abs(span) <= SHORTEST_SPAN || probes.every((probe) => liesBetween(from, probe, to, simulation.weights))) {
      samples.push(to);
      from = to;
      pending.pop();
    } else {
      goBack();
      // Most corners lie on whole pixels, and hitting them exactly keeps what rests there sharp.
      const middle = from.at + span / 2;
      pending.push(Math.abs(span) > 1.5 ? Math.round(middle) : middle);
    }
  }
  return samples;
}
