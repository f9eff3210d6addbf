import type { OwnScrollState } from '../behavior/view.js';
import { type Axis, clamp } from '../geometry.js';
import type { ScrollerInput, ViewUpdate } from '../protocol.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { ScrollSource } from '../tracks/scroll-sources.js';

/** The native scrolling of a child that is itself a scroller. */
export class OwnScroll implements OwnScrollState {
  position = 0;
  max = 0;
  touching = false;
  /** True if it scrolls from right to left. */
  reversed = false;
  /** When it last moved, by the engine's clock. */
  movedAt = 0;
  #command: { position: number; smooth: boolean } | undefined;
  /** The update that carries the last command. Until the page has applied it, the positions that the page reports are out of date. */
  #commandedIn = 0;
  #jumped = false;
  /** Where a smooth scroll of ours is going, until it gets there or the user takes over. */
  #heading: number | undefined;
  #hasSetOff = false;

  constructor(private readonly node: SceneNode) {}

  /** Where a smooth scroll of ours is going, once it has been seen to move. */
  get glidesTo(): number | undefined {
    return this.#hasSetOff && this.#heading !== undefined ? Math.min(this.#heading, this.max) : undefined;
  }

  /** How far its content has moved left and up. */
  get offset(): [number, number] {
    const { position } = this;
    return this.node.scrollAxis === 'x' ? [this.reversed ? -position : position, 0] : [0, position];
  }

  asSource(axis: Axis): ScrollSource {
    const { node: owner, position, max, movedAt } = this;
    return {
      axis,
      view: owner.id,
      position,
      max,
      movedAt,
      origin: 0,
      reach: axis === 'x' ? owner.box.width : owner.box.height,
      moves: (node) => node === owner || node.passes || node.anchor?.child === owner,
      moveTo: (to) => this.moveTo(to),
      save: () => {
        const before = this.position;
        return () => {
          this.position = before;
        };
      },
    };
  }

  command(position: number, smooth: boolean): void {
    this.#command = { position, smooth };
    this.#commandedIn = Infinity;
    this.#jumped = !smooth;
    this.#heading = smooth ? position : undefined;
    this.#hasSetOff = false;
    if (smooth) return;
    this.max = Math.max(this.max, position);
    this.position = position;
  }

  takeCommand(sequence: number): ViewUpdate['scrollTo'] {
    const command = this.#command;
    if (command) this.#commandedIn = sequence;
    this.#command = undefined;
    return command && { ...command, axis: this.node.scrollAxis ?? 'y' };
  }

  take(input: ScrollerInput, applied: number, time: number): void {
    const outdated = applied < this.#commandedIn;
    if (input.type === 'touch') this.touching = input.phase === 'down' || input.phase === 'move';
    if ((input.type === 'touch' && input.phase === 'down') || input.type === 'wheel') this.#heading = undefined;
    if (input.type === 'scroll-end' && !outdated) this.#end();
    if (input.type !== 'scroll' || (outdated && this.#jumped)) return;
    const horizontal = this.node.scrollAxis === 'x';
    this.max = horizontal ? input.maxX : input.maxY;
    this.reversed = input.reversed ?? false;
    const position = clamp(horizontal ? input.x : input.y, 0, this.max);
    if (position === this.position) return;
    this.movedAt = time;
    this.#hasSetOff = !outdated;
    this.moveTo(position);
  }

  /** A browser gives up a smooth scroll when the layout changes, and on a slow page a pause looks like the end. */
  #end(): void {
    const heading = Math.min(this.#heading ?? this.position, this.max);
    this.#heading = undefined;
    if (Math.abs(heading - this.position) >= 1) {
      this.command(heading, false);
      this.moveTo(heading);
    }
    this.node.call('onScrollEnd');
  }

  moveTo(position: number): void {
    this.position = position;
    this.node.call('onScroll');
  }
}
