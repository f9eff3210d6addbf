import { Engine } from '../engine.js';
import { STOCK_BEHAVIORS } from '../features/stock.js';
import { type Axis, clamp } from '../geometry.js';
import { Registry } from '../host/registry.js';
import type {
  Emitted,
  Input,
  PointerPhase,
  Property,
  ScrollReading,
  ScrollTrack,
  Touched,
  Update,
  ViewId,
  Viewport,
} from '../protocol.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { SceneView } from '../scene/scene-view.js';
import { prepareBehaviors } from '../serve-only.js';
import { slide } from '../tracks/slide.js';
import { SpecMeasurer } from './element-spec.js';
import type { Harness, HarnessSetup } from './harness.js';

const FRAME = 16;
/** Long enough for a finger to count as still. */
const REST = 200;

/** Plays the page's part in the protocol. */
export class SimulatedPage implements Harness {
  readonly errors: string[] = [];
  readonly events: { id: string | undefined; type: string; detail: unknown }[] = [];
  readonly requestedScrolls: { distance: number; duration: number }[] = [];
  readonly engine: Engine;
  readonly tracks = new Map<ViewId, Partial<Record<Property, ScrollTrack>>>();
  lastUpdate: Update | undefined;

  readonly #measurer: SpecMeasurer;
  #setup: HarnessSetup;
  #at: Record<Axis, number> = { x: 0, y: 0 };
  #finger: Record<Axis, number> | undefined;
  #time = 0;
  #sequence = 0;

  constructor(setup: HarnessSetup) {
    const registry = new Registry([...STOCK_BEHAVIORS, ...prepareBehaviors(setup.behaviors ?? [])]);
    this.engine = new Engine(registry);
    this.#measurer = new SpecMeasurer(registry.manifest());
    this.#setup = setup;
    this.update({});
  }

  get position(): number {
    return this.#at.y;
  }
  get listScroll(): number {
    return this.engine.scene.stage.listScroll;
  }

  child(id: string): SceneNode {
    return this.#find(id).node;
  }
  view(id: string): SceneView {
    return this.#find(id).view;
  }
  data(id: string): Record<string, string> {
    return Object.fromEntries(this.view(id).data);
  }

  update(changes: Partial<HarnessSetup>): void {
    this.#setup = { ...this.#setup, ...changes };
    const { children, width = 360, height = 640, options = {}, rtl = false, reducedMotion = false } = this.#setup;
    const padding = { top: 0, right: 0, bottom: 0, left: 0 };
    const sizes = { width, height, rootHeight: height, padding, lead: 0 };
    const viewport: Viewport = {
      ...sizes,
      label: '<div#root>',
      attributes: options,
      rtl,
      reducedMotion,
      scroller: 'root',
      scrollerId: 0,
      sticky: true,
      column: true,
    };
    this.report({
      type: 'measure',
      viewport,
      nodes: this.#measurer.measure(children, width, height),
      scroll: this.#reading(),
    });
    // The runway is part of the native range, and is known only now.
    this.report({ type: 'scroll', ...this.#reading() });
  }

  scroll(delta: number, axis: Axis = 'y'): void {
    const inputs = this.#finger ? [] : [this.#touch('down')];
    const finger = this.#finger as Record<Axis, number>;
    finger[axis] -= delta;
    this.#at[axis] += delta;
    this.report(...inputs, this.#touch('move'), { type: 'scroll', ...this.#reading() });
  }

  stop(): void {
    this.report(this.#touch('up', REST), { type: 'scroll-end' });
  }

  fling(velocity: number, distance: number): void {
    const inputs = [...(this.#finger ? [] : [this.#touch('down')])];
    for (const wait of [REST, REST + FRAME, REST + 2 * FRAME]) {
      (this.#finger as Record<Axis, number>).y -= (velocity * FRAME) / 1000;
      inputs.push(this.#touch('move', wait));
    }
    this.report(...inputs, this.#touch('up', REST + 2 * FRAME));
    this.#at.y += distance;
    this.report({ type: 'scroll', ...this.#reading() }, { type: 'scroll-end' });
  }

  pointer(
    phase: PointerPhase,
    { x, y, on, pointerType = 'touch', data = {} }: Parameters<Harness['pointer']>[1],
  ): void {
    const path: Touched[] = [];
    for (let view = on ? this.view(on) : undefined; view; view = view.owner)
      path.push({ view: view.id, taken: { x: false, y: false } });
    this.report({ type: 'pointer', phase, pointerId: 1, pointerType, x, y, time: this.#time, path, data });
  }

  scrollChild(id: string, position: number, max = Math.max(position, this.child(id).scroll.max)): void {
    const view = this.child(id).id;
    const finger = { view, type: 'touch', phase: 'move', x: 0, y: 0, time: this.#time } as const;
    this.report(finger, { view, type: 'scroll', x: position, y: position, maxX: max, maxY: max });
  }

  stopChild(id: string): void {
    const view = this.child(id).id;
    this.report({ view, type: 'touch', phase: 'up', x: 0, y: 0, time: this.#time }, { view, type: 'scroll-end' });
  }

  send(id: string, message: unknown): void {
    const { id: view, label } = this.view(id);
    this.report({ type: 'message', view, label, message });
  }

  advance(milliseconds: number): void {
    const end = this.#time + milliseconds;
    do {
      this.#time = clamp(this.lastUpdate?.wakeAt ?? end, this.#time, end);
      this.report();
    } while (this.#time < end);
  }

  report(...inputs: Input[]): void {
    for (const { time, events } of this.lastUpdate?.upcoming ?? []) if (time <= this.#time) this.#dispatch(events);
    const applied = this.#sequence++;
    const update = this.engine.answer({ sequence: this.#sequence, applied, time: this.#time, inputs });
    this.lastUpdate = update;
    this.errors.push(...update.errors.map(({ message }) => message));
    this.#dispatch(update.events);
    for (const tracks of this.tracks.values()) {
      for (const [property, track] of Object.entries(tracks))
        tracks[property as Property] = slide(track, this.#at[track.axis]);
    }
    for (const { id, reset, tracks } of update.views)
      this.tracks.set(id, { ...(!reset && this.tracks.get(id)), ...tracks });
    for (const { id: view, scrollTo } of update.views) {
      if (!scrollTo?.smooth) continue;
      const max = Math.max(scrollTo.position, this.engine.scene.find(view)?.node.scroll.max ?? 0);
      this.report(
        { view, type: 'scroll', x: scrollTo.position, y: scrollTo.position, maxX: max, maxY: max },
        { view, type: 'scroll-end' },
      );
    }
    if (!update.scroll) return;
    const { from, to, duration } = update.scroll;
    this.requestedScrolls.push({ distance: to - from, duration });
    this.#at.y = to;
    this.report({ type: 'scroll', ...this.#reading() }, { type: 'scroll-end' });
  }

  #dispatch(events: readonly Emitted[]): void {
    for (const { view, type, detail } of events)
      this.events.push({ id: this.engine.scene.find(view)?.node.elementId, type, detail });
  }

  #reading(): ScrollReading {
    const { listRange = 2000, listRangeX = 0 } = this.#setup;
    const { x, y } = this.engine.scroller;
    const maxX = listRangeX + x.runway;
    const maxY = listRange + y.runway;
    this.#at = { x: clamp(this.#at.x, 0, maxX), y: clamp(this.#at.y, 0, maxY) };
    return { ...this.#at, maxX, maxY };
  }

  #touch(phase: PointerPhase, wait = 0): Input {
    const at = this.#finger ?? { x: 0, y: 0 };
    this.#finger = phase === 'up' ? undefined : at;
    return { type: 'touch', phase, ...at, time: this.#time + wait };
  }

  #find(id: string): { view: SceneView; node: SceneNode } {
    const found = this.engine.scene.find(this.#measurer.named.get(id)?.id);
    if (!found)
      throw new Error(`The harness has no coordinated element with the id "${id}". ${this.errors.join(' ')}`.trim());
    return found;
  }
}
