import type { BehaviorReading, Manifest, Measured, MeasuredNode, ViewId, Viewport } from '@scrollwork/core/shared';
import { isDisplayed, lengthOf } from '../../helpers/geometry.js';
import { MarkSet, Marks } from '../../helpers/marks.js';
import { sticksWhileLocked } from '../scroll/locked-position.js';
import { NativeScroller } from '../scroll/native-scroller.js';
import type { AwakeNodes } from './awake-nodes.js';
import { eagerIn, type FoundNode, findNodes } from './find-nodes.js';
import { LEADING, PartFinder, SHELVED } from './find-parts.js';
import { elementsBefore, isTransformedIn } from './find-scroller.js';
import type { markCrowd } from './mark-crowd.js';
import type { loneFloats, needsReading } from './needs-reading.js';
import type { readPlainChildren } from './read-plain-children.js';
import type { readSites, Surroundings } from './read-sites.js';
import { readViewport, rootOrigin, scaleIn } from './read-viewport.js';
import { ViewReader } from './read-views.js';
import { RootClip } from './root-clip.js';
import { ScrollerFinder } from './scroller-finder.js';
import type { ViewIds } from './view-ids.js';

export interface Measurement {
  viewport: Viewport;
  nodes: MeasuredNode[];
}

/** What floats and inline nodes need. */
interface FloatMeasuring {
  readonly loneFloats: typeof loneFloats;
  readonly needsReading: typeof needsReading;
  readonly readSites: typeof readSites;
}

/** What only inline nodes, and behaviors that pick their dependencies, need. */
interface MeasuringExtras {
  readonly markCrowd: typeof markCrowd;
  readonly readPlainChildren: typeof readPlainChildren;
  readonly awakeNodes: AwakeNodes;
}

const idsIn = ({ id, parts = {} }: Measured): ViewId[] => [id, ...Object.values(parts).flat().flatMap(idsIn)];

/** Measures the coordinator as the page's own CSS lays it out. */
export class Measurer {
  scroller = new NativeScroller();
  /** All but the lazy ones, displayed or not. */
  found: FoundNode[] = [];
  content: HTMLElement | undefined;
  /** The elements that anchors name. */
  anchors: HTMLElement[] = [];
  /** A node that needs either of these two has waited for it. */
  floats: FloatMeasuring | undefined;
  extras: MeasuringExtras | undefined;
  /** The elements with a lazy behavior that have been touched since the last measurement. */
  readonly woken = new Set<HTMLElement>();
  readonly parts: PartFinder;
  readonly scrollerFinder: ScrollerFinder;
  readonly clip: RootClip;

  #eager: Measurement | undefined;
  #lazy: MeasuredNode[] = [];
  /** What names a behavior anywhere in the root. Undefined when that has to be searched for again. */
  #named: HTMLElement[] | undefined;
  readonly #rootMarks: Marks;
  readonly #nodeMarks = new MarkSet();
  readonly #leadingMarks = new MarkSet();
  readonly #reader: ViewReader;

  constructor(
    private readonly root: HTMLElement,
    private readonly viewIds: ViewIds,
    isOurs: (view: ViewId, attribute: string) => boolean,
    /** Gets an element for each behavior that the markup names. */
    readonly meet: (element: Element, reading: BehaviorReading) => void,
  ) {
    this.#rootMarks = new Marks(root);
    if (!root.hasAttribute('data-coordinator')) this.#rootMarks.setAttributes({ 'data-coordinator': '' });
    this.parts = new PartFinder((element) => viewIds.idOf(element));
    this.#reader = new ViewReader(viewIds, this.parts, isOurs);
    this.scrollerFinder = new ScrollerFinder(root, viewIds);
    this.clip = new RootClip(root, this.#rootMarks);
  }

  /** The lazy nodes that the engine knows of. */
  get awake(): FoundNode[] {
    return this.extras?.awakeNodes.found ?? [];
  }

  /** An element below the root's children has come to name a behavior. */
  forgetNamed(): void {
    this.#named = undefined;
  }

  /** The nodes as they are now. */
  search(manifest: Manifest): FoundNode[] {
    this.#named =
      this.#named?.filter((element) => this.root.contains(element)) ?? eagerIn(this.root, manifest, this.meet);
    return findNodes(this.root, this.#named, manifest);
  }

  /** Takes the nodes that a search has `found`, and marks them for the stylesheet. */
  adopt(found: FoundNode[]): void {
    const before = new Map(this.found.map(({ element, behavior }) => [element, behavior]));
    this.found = found;
    this.extras?.markCrowd(found);
    const same = this.found.filter(({ element, behavior }) => before.get(element) === behavior);
    this.#nodeMarks.keepOnly(same.map(({ element }) => element));
    for (const { element, reading } of this.found) {
      // An attribute for each name, and only where the markup does not say it: a browser restyles all that is inside an
      // element whenever it gets an attribute that some rule for children begins with.
      const unsaid = reading?.lineage.filter((name) => !element.matches(`[data-layout-behavior~="${name}" i]`)) ?? [];
      this.#nodeMarks.of(element).setAttributes({
        'data-scrollwork-role': reading?.role ?? null,
        'data-scrollwork-scrolls': reading?.scrolls ?? null,
        ...Object.fromEntries(unsaid.map((name) => [`data-scrollwork-as-${name}`, ''])),
      });
    }
  }

  /** The nodes that a measurement has to lift and read, given those that have `changed`. */
  toRead(changed: ReadonlySet<HTMLElement>): FoundNode[] {
    return this.floats?.needsReading(this.found, changed, this.root, this.viewIds) ?? this.found;
  }

  /**
   * Call while the nodes `toRead` are lifted. If they are measured `alone`, all else stays as it was last measured.
   * Undefined while the root is not displayed.
   */
  measure(toRead: readonly FoundNode[], manifest: Manifest, alone: boolean): Measurement | undefined {
    if (!isDisplayed(this.root)) {
      // It may come back anywhere.
      this.scrollerFinder.bounded.doubt();
      return undefined;
    }
    const shown = this.found.filter(({ element }) => isDisplayed(element));
    if (!alone) this.#findScroller(shown);
    const viewport = (alone && this.#eager?.viewport) || this.readViewport();
    this.#reader.size = viewport;
    this.#eager = { viewport, nodes: this.#readNodes(shown, new Set(toRead), alone) };
    return this.measureAwake(manifest, !alone);
  }

  /** The last measurement with the lazy nodes as they are now. It lifts nothing, so a touch on a row stays cheap. */
  measureAwake(manifest: Manifest, lifted = false): Measurement | undefined {
    if (!this.#eager) return undefined;
    const surroundings = this.#surroundings();
    this.#lazy = this.extras?.awakeNodes.measure(this.woken, manifest, lifted, this.#reader, surroundings) ?? [];
    this.floats?.readSites(this.awake, this.#lazy, new Map(), surroundings);
    this.woken.clear();
    const nodes = [...this.#eager.nodes, ...this.#lazy];
    this.viewIds.keepOnly(nodes.flatMap(idsIn));
    return { viewport: this.#eager.viewport, nodes };
  }

  readViewport(): Viewport {
    const { element } = this.scroller;
    return readViewport(this.root, this.scroller, element ? this.viewIds.idOf(element) : 0);
  }

  release(): void {
    for (const marks of [this.#nodeMarks, this.#leadingMarks, this.extras?.awakeNodes.marks]) marks?.keepOnly([]);
    this.#rootMarks.release();
  }

  #surroundings(): Surroundings {
    const { root, scroller, viewIds } = this;
    const { left, top, scale } = rootOrigin(root);
    const origin = { left: left - root.scrollLeft * scale.x, top: top - root.scrollTop * scale.y, scale };
    return { root, origin, scroller, viewIds };
  }

  #findScroller(nodes: FoundNode[]): void {
    const { root } = this;
    const content = nodes.find(({ reading }) => reading?.role === 'content')?.element;
    this.content = content;
    const { element, kind, sticky: canStick, peers } = this.scrollerFinder.find(content);
    const transformed = kind === 'outer' && isTransformedIn(root, element);
    const sticky = canStick && !transformed && (!this.scroller.locked || sticksWhileLocked(root));
    if (element !== this.scroller.element)
      this.scroller = new NativeScroller(
        element,
        this.scroller.peers.some((peer) => peer === element),
        root,
      );

    const name = kind === 'outer' && !sticky ? 'distant' : kind;
    const clips = name === 'inner' || name === 'outer';
    this.#rootMarks.setAttributes({
      'data-scrollwork-scroller': name,
      'data-scrollwork-clips': clips ? (element ? 'always' : 'by-default') : null,
    });
    this.clip.write();
    for (const { element: node, reading } of nodes) {
      const attribute = `data-scrollwork-${reading?.role}`;
      if (/header|content/.test(attribute)) this.#nodeMarks.of(node).setAttributes({ [attribute]: name });
    }
    const leading = kind === 'inner' && element && content ? elementsBefore(element, content) : [];
    this.parts.leading = leading;
    this.#leadingMarks.keepOnly(leading);
    for (const each of leading) this.#leadingMarks.of(each).setAttributes({ [LEADING]: '' });

    const style = getComputedStyle(element ?? root);
    const rowGap = /flex|grid/.test(style.display) ? lengthOf(style.rowGap) : 0;
    Object.assign(this.scroller, { kind, sticky, transformed, peers, rowGap, height: element?.clientHeight ?? 0 });
    this.scroller.scale = scaleIn(root, this.scroller);
    this.scroller.findDirection();
    this.scroller.read();
  }

  #readNodes(found: FoundNode[], toRead: ReadonlySet<FoundNode>, alone: boolean): MeasuredNode[] {
    const { viewIds } = this;
    const surroundings = this.#surroundings();
    const before = new Map(this.#eager?.nodes.map((node) => [node.id, node]));
    const nodes = found.map((node): MeasuredNode => {
      const old = before.get(viewIds.idOf(node.element));
      if (old && !toRead.has(node)) return alone ? old : { ...old, anchor: undefined, site: undefined };
      return this.#reader.readNode(
        node,
        surroundings.origin,
        node.element.hasAttribute(SHELVED) ? old?.parts : undefined,
      );
    });
    viewIds.keepOnly([...nodes, ...this.#lazy].flatMap(idsIn));
    if (alone) return nodes;
    const plain = this.extras?.readPlainChildren(found, surroundings) ?? [];
    this.anchors = this.floats?.readSites(found, nodes, before, surroundings) ?? [];
    return [...nodes, ...plain];
  }
}
