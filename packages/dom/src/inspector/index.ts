import type { Inspection } from '@scrollwork/core/shared';
import { requireElement } from '../helpers/label.js';
import { coordinatorOf } from '../kernel/coordinator/find-coordinator.js';
import { drawGraph } from './graph.js';
import { laneOf } from './lane.js';
import { createPanel } from './panel.js';
import { startTimeline } from './timeline.js';

export interface Inspector {
  close(): void;
  /** Resolves once it has closed, also by its own button or with the coordinator. */
  readonly closed: Promise<void>;
}

/** Shows an overlay with the live graph of the coordinator that `element` is, or is inside. */
export function inspect(element: Element | null): Inspector {
  requireElement(element, 'inspect');
  const coordinator = coordinatorOf(element);
  const life = new AbortController();
  const { signal } = life;
  const close = (): void => life.abort();
  const panel = createPanel(coordinator.root, close, signal);
  const timeline = startTimeline(panel.canvas, signal);

  const show = ({ nodes, lastScroll }: Inspection): void => {
    const round = (length: number): string => `${Math.round(length * 10) / 10} px`;
    panel.thread.textContent = coordinator.thread === 'worker' ? 'engine in the worker' : 'engine on the main thread';
    panel.delta.textContent = lastScroll
      ? `Last delta ${round(lastScroll.delta)} (${lastScroll.type}); the list took ${round(lastScroll.list)}`
      : 'Nothing has scrolled yet';
    const rows = nodes.map((node) => {
      const claim = lastScroll?.claims[node.id];
      const lane = laneOf(
        node.views.flatMap((view) => coordinator.viewIds.get(view) ?? []),
        coordinator.thread,
      );
      return { ...node, lane, consumed: claim ? round(claim) : '' };
    });
    drawGraph(panel.graph, rows);
  };

  const refresh = async (): Promise<void> => {
    const inspection = await coordinator.inspect();
    if (inspection && !signal.aborted) show(inspection);
  };

  refresh();
  coordinator.observe(({ sentAt, heardAt }) => {
    timeline.add({ kind: 'reply', start: sentAt, end: heardAt });
    refresh();
  }, signal);
  coordinator.context.signal.addEventListener('abort', close, { signal });
  return { close, closed: new Promise((resolve) => signal.addEventListener('abort', () => resolve())) };
}
