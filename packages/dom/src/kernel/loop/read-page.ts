import type { Manifest } from '@scrollwork/core/shared';
import { lift } from '../measure/lift.js';
import type { Measurement } from '../measure/measurer.js';
import type { Parts } from './parts.js';

export interface Urgency {
  /** A command is waiting, which has to meet the page as it is now. */
  readonly commanded: boolean;
  /** Someone waits for `settled()`. */
  readonly awaited: boolean;
}

/** Queues the scrollers' positions, where those are news. */
export function readPositions(
  { scrollers, reports, painter, measurer }: Parts,
  awaited: boolean,
  evenAtRest: boolean,
): void {
  const needsFrames = awaited || painter.following || measurer.scroller.transformed;
  scrollers.poll(needsFrames ? undefined : reports.quiet, evenAtRest);
}

function queue(
  { measurer, changes, scrollers, reports, pageSides }: Parts,
  measurement: Measurement | undefined,
): void {
  pageSides.running?.attach([...measurer.found, ...measurer.awake]);
  if (!measurement || !changes.isNews(measurement)) return;
  scrollers.catchUp();
  reports.push({ type: 'measure', ...measurement, scroll: measurer.scroller.read() });
}

function measure(parts: Parts, changed: ReadonlySet<HTMLElement>, manifest: Manifest, awaited: boolean): void {
  const { measurer, changes, scrollers, painter, extras, padding, pageSides, reports } = parts;
  const { scroller } = measurer;
  painter.reassert();
  pageSides.running?.attach([...measurer.found, ...measurer.awake]);

  const floats = measurer.floats?.loneFloats(measurer, changed);
  const nodes = floats ?? measurer.toRead(changed);
  const lifted = new Set(painter.moved.filter((each) => floats?.some(({ element }) => element.contains(each)) ?? true));
  // An inline node has no placement, so it is in the way only while it has a track.
  for (const { element, reading } of measurer.found) if (reading?.role !== 'inline') lifted.delete(element);
  for (const { element, reading } of nodes) if (reading?.role !== 'inline') lifted.add(element);
  const restore = lift([...lifted]);
  if (!floats) painter.foothold?.lift();
  // Everything is read before the placements come back, which would take another layout.
  try {
    const measurement = measurer.measure(nodes, manifest, !!floats);
    changes.check.remember(nodes, !!floats);
    scrollers.listenTo(measurer.scroller, measurer.found);
    queue(parts, measurement);
    readPositions(parts, awaited, true);
    pageSides.running?.render(floats && changed);
    if (!floats) {
      measurer.clip.look(measurer.awake.length > 0);
      extras?.runway.use(measurer.scroller);
      padding.use(measurer.scroller);
      measurer.clip.write();
    }
  } finally {
    restore();
  }

  // Tracks stay on the old scroller until the engine has answered, since they are not true of the new one.
  if (scroller === measurer.scroller) painter.replay(changed);
  changes.watcher.follow(manifest);
  // Shapes and the scroll range may be others with the placements back.
  if (!reports.blank)
    changes.suspect(
      nodes.flatMap(({ element, crowd }) => (crowd ? [] : element)),
      false,
    );
}

/** A frame's first step: queues what the engine has to know of the page, and measures no more than that takes. */
export function readPage(parts: Parts, { commanded, awaited }: Urgency): void {
  const { measurer, changes, reports, pageSides, downloads } = parts;
  const { manifest } = reports;
  if (!manifest || !reports.connected || downloads.pending) return;
  if (reports.blank) {
    changes.startOver();
    // Another engine may know other behaviors.
    measurer.forgetNamed();
  }
  const changed = changes.take(manifest, commanded);
  if (changed) {
    const found = measurer.search(manifest);
    for (const { element, reading } of found) if (reading) measurer.meet(element, reading);
    if (downloads.pending) {
      changes.invalidate([...changed]);
    } else {
      measurer.adopt(found);
      measure(parts, changed, manifest, awaited);
    }
    return;
  }
  if (measurer.woken.size > 0) {
    queue(parts, measurer.measureAwake(manifest));
    pageSides.running?.render(new Set(measurer.awake.map(({ element }) => element)));
  }
  readPositions(parts, awaited, commanded || awaited);
}
