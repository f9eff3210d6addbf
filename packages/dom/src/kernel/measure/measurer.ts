import type { Measured, MeasuredNode, ViewId, Viewport } from '@scrollwork/core/shared';
import { isDisplayed, lengthOf } from '../../helpers/geometry.js';
import { PatchSet } from '../../helpers/ledger.js';
import type { FoundNode } from '../coordinator/find-nodes.js';
import type { Nodes } from '../coordinator/nodes.js';
import type { ViewIds } from '../coordinator/view-ids.js';
import type { RootClip } from '../render/root-clip.js';
import { sticksWhileLocked } from '../scroll/locked-position.js';
import { NativeScroller } from '../scroll/native-scroller.js';
import { LEADING, PartFinder, SHELVED } from './find-parts.js';
import { elementsBefore, isTransformedIn } from './find-scroller.js';
import type { Fingerprint } from './fingerprint.js';
import { naturalSizeFingerprint, type OwnLengths } from './natural-size.js';
import type { Plan } from './plan.js';
import {
  plainChildrenFingerprint,
  readPlainChildren,
  readSites,
  type Surroundings,
  sitesFingerprint,
} from './read-sites.js';
import { readViewport, rootOrigin, scaleIn, viewportFingerprint } from './read-viewport.js';
import { ViewReader } from './read-views.js';
import { ScrollerFinder } from './scroller-finder.js';
import { isInTransition } from './unplace.js';

export interface Measurement {
  viewport: Viewport;
  nodes: MeasuredNode[];
}

/** On content that has no box, such as another route's. */
export const HIDDEN = 'data-scrollwork-hidden';

const idsIn = ({ id, parts = {} }: Measured): ViewId[] => [id, ...Object.values(parts).flat().flatMap(idsIn)];

/** Measures the coordinator as the page's own CSS lays it out. */
export class Measurer {
  /** All of these are as of the last measurement. */
  isShown = false;
  scroller = new NativeScroller();
  content: HTMLElement | undefined;
  /** The nodes that have no box, and keep their state meanwhile. */
  hidden: ReadonlySet<Element> = new Set();
  /** The elements that anchors name. */
  anchors: HTMLElement[] = [];
  readonly scrollerFinder: ScrollerFinder;

  readonly #root: HTMLElement;
  readonly #parts = new PartFinder();
  readonly #reader: ViewReader;
  /** These tell the stylesheet which element scrolls, and what comes before an inner list. */
  readonly #scrollerPatches = new PatchSet();
  readonly #leadingPatches = new PatchSet();
  readonly #hiddenPatches = new PatchSet();
  #eager: Measurement | undefined;
  #awake = new Map<HTMLElement, MeasuredNode>();

  constructor(
    private readonly nodes: Nodes,
    private readonly viewIds: ViewIds,
    private readonly clip: RootClip,
    isOurs: (view: ViewId, attribute: string) => boolean,
  ) {
    this.#root = nodes.root;
    this.#reader = new ViewReader(viewIds, this.#parts, isOurs);
    this.scrollerFinder = new ScrollerFinder(nodes.root, viewIds);
  }

  /** Call while the plan's elements are unplaced. Undefined while the root is not displayed. */
  measure(plan: Plan): Measurement | undefined {
    this.isShown = isDisplayed(this.#root);
    if (!this.isShown) {
      // It may come back anywhere.
      this.scrollerFinder.bounded.doubt();
      return undefined;
    }
    const shown = this.nodes.found.filter(({ element }) => isDisplayed(element));
    this.#noteHidden(shown);
    if (!plan.isPartial) this.#findScroller(shown);
    const viewport =
      (plan.isPartial && this.#eager?.viewport) || readViewport(this.#root, this.scroller, this.#scrollerId);
    this.#reader.size = viewport;
    this.#eager = { viewport, nodes: this.#readNodes(shown, plan) };
    return this.measureAwake(!plan.isPartial);
  }

  /** The last measurement, with the lazy nodes as they are now. It unplaces nothing, so a touch on a row stays cheap. */
  measureAwake(areUnplaced = false): Measurement | undefined {
    if (!this.#eager) return undefined;
    const surroundings = this.#surroundings();
    const before = this.#awake;
    this.#awake = new Map();
    for (const node of this.nodes.awake) {
      const { element } = node;
      const now = this.#reader.readNode(node, surroundings.origin);
      // One that is on the move would be measured along with its transform. One that is hidden may be wanted back.
      const isMoved = element.hasAttribute('data-state') && (!areUnplaced || isInTransition(element));
      const isUnreadable = isMoved || !isDisplayed(element);
      this.#awake.set(element, (isUnreadable && before.get(element)) || now);
    }
    const awake = [...this.#awake.values()];
    readSites(this.nodes.awake, awake, new Map(), surroundings);
    const nodes = [...this.#eager.nodes, ...awake];
    this.viewIds.keepOnly(nodes.flatMap(idsIn));
    return { viewport: this.#eager.viewport, nodes };
  }

  /** `own` is given for a node whose margins our placement overrides. */
  nodeFingerprint(node: FoundNode, own: OwnLengths | undefined): Fingerprint {
    const isFloat = node.reading?.role === 'float';
    return [
      this.#reader.nodeFingerprint(node, own),
      own && isFloat && naturalSizeFingerprint(node.element, this.#root, own),
    ];
  }

  /** All that belongs to no single node. `found` are the nodes as they are now. */
  sceneFingerprint(found: readonly FoundNode[]): Fingerprint {
    const root = this.#root;
    if (!isDisplayed(root)) return [];
    return [
      found.map(({ element, behavior }) => [this.viewIds.idOf(element), behavior, element.id]),
      viewportFingerprint(root, this.scroller, this.#scrollerId),
      this.#scrollerFingerprint(),
      plainChildrenFingerprint(found, root),
      sitesFingerprint(this.nodes.found, this.#surroundings()),
    ];
  }

  release(): void {
    this.#scrollerPatches.release();
    this.#leadingPatches.release();
    this.#hiddenPatches.release();
  }

  get #scrollerId(): ViewId {
    return this.scroller.element ? this.viewIds.idOf(this.scroller.element) : 0;
  }

  #surroundings(): Surroundings {
    const { scroller, content, viewIds } = this;
    const root = this.#root;
    const { left, top, scale } = rootOrigin(root);
    const origin = { left: left - root.scrollLeft * scale.x, top: top - root.scrollTop * scale.y, scale };
    return { root, content, origin, scroller, viewIds };
  }

  #noteHidden(shown: readonly FoundNode[]): void {
    const withBox = new Set(shown);
    const hidden = this.nodes.found.filter((node) => !withBox.has(node) && !node.reading?.startsAfresh);
    this.hidden = new Set(hidden.map(({ element }) => element));
    const contents = hidden.flatMap(({ element, reading }) => (reading?.role === 'content' ? element : []));
    this.#hiddenPatches.keepOnly(contents);
    for (const content of contents) this.#hiddenPatches.of(content).setAttributes({ [HIDDEN]: '' });
  }

  #findScroller(shown: readonly FoundNode[]): void {
    const root = this.#root;
    const content = shown.find(({ reading }) => reading?.role === 'content')?.element;
    this.content = content;
    const { element, kind, sticky: canStick, peers } = this.scrollerFinder.find(content);
    const transformed = kind === 'outer' && isTransformedIn(root, element);
    const sticky = canStick && !transformed && (!this.scroller.locked || sticksWhileLocked(root));
    if (element !== this.scroller.element) {
      const hasWaited = this.scroller.peers.some((peer) => peer === element);
      this.scroller = new NativeScroller(element, hasWaited, root);
    }
    this.#labelScroller(shown, kind === 'outer' && !sticky ? 'distant' : kind, element !== undefined);
    const lists = kind === 'inner' && element ? [element, ...peers] : [];
    const leading = content ? [...new Set(lists.flatMap((list) => elementsBefore(list, content)))] : [];
    this.#parts.leading = leading;
    this.#leadingPatches.keepOnly(leading);
    for (const each of leading) this.#leadingPatches.of(each).setAttributes({ [LEADING]: '' });

    const style = getComputedStyle(element ?? root);
    const rowGap = /flex|grid/.test(style.display) ? lengthOf(style.rowGap) : 0;
    Object.assign(this.scroller, { kind, sticky, transformed, peers, rowGap, height: element?.clientHeight ?? 0 });
    this.scroller.scale = scaleIn(root, this.scroller);
    this.scroller.findDirection();
    this.scroller.read();
  }

  #scrollerFingerprint(): Fingerprint {
    const { element, kind, locked } = this.scroller;
    return [
      element?.clientHeight,
      locked,
      kind === 'inner' && element && getComputedStyle(element).rowGap,
      kind === 'outer' && isTransformedIn(this.#root, element),
    ];
  }

  /** The stylesheet lays the flow out by what scrolls, so this comes before any box is read. */
  #labelScroller(shown: readonly FoundNode[], kind: string, exists: boolean): void {
    const patches = this.#scrollerPatches;
    const inFlow = (node: FoundNode): boolean => node.reading?.role === 'header' || node.reading?.role === 'content';
    const clips = kind === 'inner' || kind === 'outer';
    patches.keepOnly([this.#root, ...shown.filter(inFlow).map(({ element }) => element)]);
    patches.of(this.#root).setAttributes({
      'data-scrollwork-scroller': kind,
      'data-scrollwork-clips': clips ? (exists ? 'always' : 'by-default') : null,
    });
    this.clip.write();
    for (const { element, reading } of shown.filter(inFlow))
      patches.of(element).replace({ [`data-scrollwork-${reading?.role}`]: kind }, {});
  }

  #readNodes(shown: readonly FoundNode[], { toRead, isPartial }: Plan): MeasuredNode[] {
    const { viewIds } = this;
    const surroundings = this.#surroundings();
    const wanted = new Set(toRead);
    const before = new Map(this.#eager?.nodes.map((node) => [node.id, node]));
    const nodes = shown.map((node): MeasuredNode => {
      const old = before.get(viewIds.idOf(node.element));
      if (old && !wanted.has(node)) return isPartial ? old : { ...old, anchor: undefined, site: undefined };
      const keptParts = node.element.hasAttribute(SHELVED) ? old?.parts : undefined;
      return this.#reader.readNode(node, surroundings.origin, keptParts);
    });
    viewIds.keepOnly([...nodes, ...this.#awake.values()].flatMap(idsIn));
    if (isPartial) return nodes;
    const plain = readPlainChildren(shown, surroundings);
    this.anchors = readSites(shown, nodes, before, surroundings);
    return [...nodes, ...plain];
  }
}
