import { isWithin, toRect } from './geometry.js';
import { remember, resume, resumeNodes } from './host/memory.js';
import { PageMirror } from './host/page-mirror.js';
import type { Registry } from './host/registry.js';
import { PointerArbiter } from './input/pointer-arbiter.js';
import type { HostedEngine, Input, Inspection, QuietRange, Report, ScrollReading, Update } from './protocol.js';
import { advanceClock, animationEnds, nextWake } from './scene/clock.js';
import { Scene } from './scene/scene.js';
import type { SceneNode } from './scene/scene-node.js';
import { Scroller } from './scroll/scroller.js';
import { type Forecast, lookAhead } from './tracks/look-ahead.js';
import { quietGlide, quietRange } from './tracks/quiet-range.js';
import { type Upcoming, upcomingFrames } from './tracks/upcoming-frames.js';

/** Milliseconds. A script that scrolls in every frame also ends a scroll in every frame. */
const RECENTLY = 500;

/** What comes in every frame of a gesture. Anything else gets a whole look-ahead. */
function isRoutine(input: Input): boolean {
  return (
    input.type === 'scroll' ||
    input.type === 'wheel' ||
    ((input.type === 'touch' || input.type === 'pointer') && input.phase === 'move')
  );
}

/** One coordinator: reports in, updates out. It has no clock and no other contact with the world. */
export class Engine implements HostedEngine {
  readonly scene: Scene;
  readonly scroller: Scroller;
  readonly #pointers: PointerArbiter;
  readonly #mirror: PageMirror;
  #laidOut = false;
  #lookedAheadAt = -Infinity;
  #quiet: QuietRange | undefined;

  constructor(private readonly registry: Registry) {
    this.scene = new Scene(registry);
    this.scroller = new Scroller(this.scene);
    this.#pointers = new PointerArbiter(this.scene);
    this.#mirror = new PageMirror(this.scene, this.scroller);
  }

  answer(report: Report): Update {
    const { sequence, time, inputs, sampled, triggers } = report;
    const { scene, scroller } = this;
    const { stage } = scene;
    const { tracks } = this.#mirror;
    const changed = new Set<SceneNode>();
    const before = scroller.y.position;
    const commit = (): void => {
      scene.propagate();
      for (const node of scene.commit()) changed.add(node);
    };
    this.#laidOut = false;
    const isFresh = time - this.#lookedAheadAt < RECENTLY;
    stage.needsLookAhead = !inputs.every((input) => isRoutine(input) || (input.type === 'scroll-end' && isFresh));

    advanceClock(scene, time);
    for (const input of inputs) {
      this.#take(input, report);
      scene.propagate();
    }
    scroller.flushOverscroll();

    let scroll: Update['scroll'];
    let forecast: Forecast | undefined;
    let upcoming: Upcoming | undefined;
    // A behavior can fail in any of these steps. Each pass then has one behavior fewer, so the loop ends.
    do {
      if (scene.damaged) this.#layOut(scroller.reading);
      scene.findNear();
      commit();
      // Animations of no duration end in the frame in which they start.
      advanceClock(scene, time);
      commit();
      scroll = scroller.takeRequest(sequence) ?? scroll;
      scroller.stick.seat(this.#laidOut || scroller.isAtRest);
      tracks.slide();
      if (stage.needsLookAhead || this.#laidOut || scroll || (inputs.length > 0 && !tracks.holds())) {
        forecast = lookAhead(scene, scroller, triggers);
        this.#lookedAheadAt = time;
      }
      upcoming = upcomingFrames(scene);
    } while (scene.damaged);

    const differences = this.#mirror.diff(forecast, this.#laidOut, sequence);
    const wakeAt = nextWake(scene, upcoming?.renewAt);
    const isBusy = sampled || wakeAt !== undefined || stage.events.length > 0;
    this.#quiet = isBusy ? undefined : this.#findQuiet(scroller.y.position - before, forecast !== undefined);

    return {
      sequence,
      time: stage.time,
      ...differences,
      scroll,
      quiet: this.#quiet,
      consumed: scroller.y.consumed,
      memory: remember([...changed], scroller),
      events: stage.events.splice(0),
      upcoming: upcoming?.frames,
      errors: stage.errors.splice(0),
      // A behavior that has failed only just now is laid out again in the next report.
      wakeAt: scene.damaged ? stage.time : wakeAt,
      animating: animationEnds(scene.nodes).length > 0,
      wantsPointer: this.#pointers.wanted,
      capture: this.#pointers.capture,
    };
  }

  /** The graph as the inspector shows it. */
  inspect(): Inspection {
    const nodes = this.scene.sorted.map(({ id, label, definition, behavior, dependencies, family }) => ({
      id,
      label,
      behavior: definition?.name,
      failed: definition !== behavior,
      dependencies: dependencies.map((dependency) => dependency.id),
      views: family.map((view) => view.id),
    }));
    return { nodes, lastScroll: this.scene.stage.lastScroll };
  }

  /** Only in mid-scroll, so that behaviors hear of its start in time. */
  #findQuiet(moved: number, isNewScene: boolean): QuietRange | undefined {
    const { scene, scroller } = this;
    const { x, y } = scroller;
    const { trackOf } = this.#mirror.tracks;
    if (!y.sessions[scroller.typeFor(y)]) return quietGlide(scene, scroller, trackOf);
    const known = this.#quiet?.view === undefined ? this.#quiet : undefined;
    if (y.request || x.max > 0) return undefined;
    if (known && !isNewScene && isWithin(known, y.position)) return known;
    return moved === 0 ? undefined : quietRange(scene, scroller, Math.sign(moved), trackOf);
  }

  #take(input: Input, { applied, inputs }: Report): void {
    const { scene, scroller } = this;
    switch (input.type) {
      case 'measure':
        scene.measure(input.viewport, input.nodes);
        if (input.returning) resumeNodes(input.returning, scene);
        this.#layOut(input.scroll, input.restored);
        if (input.resume) resume(input.resume, scene, scroller);
        scroller.scroll(input.scroll);
        break;
      case 'key':
        scene.find(input.view)?.node.call('onKey', input.key);
        break;
      case 'pointer':
        this.#pointers.handle(input, inputs);
        break;
      case 'focus':
      case 'blur':
        this.#moveFocus(input);
        break;
      case 'message':
        this.#deliver(input);
        break;
      default:
        if (input.view === undefined) scroller.take(input, applied);
        else scene.find(input.view)?.node.ownScroll.take(input, applied, scene.stage.time);
    }
  }

  #layOut(reading: ScrollReading, restored?: number | null): void {
    this.scene.layOut();
    this.scroller.fit(reading, restored);
    this.#laidOut = true;
  }

  #moveFocus(input: Extract<Input, { type: 'focus' | 'blur' }>): void {
    const node = this.scene.find(input.view)?.node;
    if (!node) return;
    node.hasKeyboardFocus = input.type === 'focus' && input.byKeyboard === true;
    if (input.type === 'blur') {
      node.call('onBlur');
      return;
    }
    const { box, within } = input;
    const parts = node.family.filter(({ id, owner }) => owner && within?.includes(id));
    node.call('onFocus', { ...toRect(box.x, box.y, box.width, box.height), parts });
  }

  #deliver({ view, label, behavior, message }: Extract<Input, { type: 'message' }>): void {
    const node = this.scene.find(view)?.node;
    if (node?.id === view && node.has('onMessage') && (!behavior || node.behavior?.lineage.includes(behavior))) {
      node.call('onMessage', message);
      return;
    }
    const fix = behavior ? this.registry.markupFor(behavior) : 'a behavior that has an onMessage hook';
    this.scene.stage.errors.push({ view, message: `${label} cannot take this command. It needs ${fix}.` });
  }
}
