import type { Behavior } from '../behavior/define-behavior.js';
import { readOptions } from '../behavior/read-options.js';
import type { Registry } from '../host/registry.js';
import { ROOT_OPTIONS } from '../layout/layout-options.js';
import type { Found } from '../layout/locate.js';
import { MAX_NODES, tooManyNodes } from '../limits.js';
import type { MeasuredNode, ViewId, Viewport } from '../protocol.js';
import { FloatNode } from '../roles/float-node.js';
import { InlineNode } from '../roles/inline-node.js';
import { buildGraph } from './graph.js';
import { propagate } from './propagate.js';
import { roleOf, SceneNode } from './scene-node.js';
import { Stage } from './stage.js';

/** The children of one coordinator, kept in step with the page's measurements. */
export class Scene {
  readonly stage = new Stage();
  /** In child order, which is the order of nested-scroll hooks. */
  nodes: SceneNode[] = [];
  /** Dependencies first, which is the order of layout and propagation. */
  sorted: SceneNode[] = [];
  /** `sorted` without the nodes far off screen. Look-ahead runs only these, so a long list costs no more than a short one. */
  near: SceneNode[] = [];
  header: SceneNode | undefined;
  /** True once a behavior has been switched off, until the scene has been laid out again without it. */
  damaged = false;
  #views = new Map<ViewId, Found>();
  #nearAt = 0;

  constructor(private readonly registry: Registry) {}

  /** The view with this id, and the node that it is or is a part of. */
  find(id: ViewId | undefined): Found | undefined {
    return id === undefined ? undefined : this.#views.get(id);
  }

  measure(viewport: Viewport, measured: readonly MeasuredNode[]): void {
    const { stage } = this;
    stage.remeasure(viewport);
    if (measured.length > MAX_NODES) {
      stage.complain(tooManyNodes(viewport.label, measured.length));
      return;
    }
    this.nodes = measured.flatMap((each) => this.#reconcile(each) ?? []);
    this.#views = new Map(this.nodes.flatMap((node) => node.family.map((view) => [view.id, { view, node }] as const)));
  }

  layOut(): void {
    const { stage, nodes } = this;
    this.damaged = false;
    for (const node of nodes) node.link(this);
    const before = nodes.map((node) => node.dependencies);
    this.sorted = buildGraph(nodes, (message, view) => stage.complain(message, view));
    nodes.forEach((node, index) => {
      const now = new Set(node.dependencies);
      for (const old of before[index] ?? []) if (!now.has(old)) node.call('onDependencyRemoved', old);
    });
    stage.content = nodes.find((node) => node.role === 'content');
    this.header = nodes.find((node) => node.role === 'header');
    stage.isVirtual =
      stage.scroller === 'inner' && nodes.some((node) => node === stage.content && node.layout.virtualList);
    stage.layingOut = true;
    const { keylines } = readOptions(ROOT_OPTIONS, stage.viewport, (message) => stage.complain(message));
    for (const node of this.sorted) {
      node.arrange(keylines);
      node.call('onLayout');
      node.notifyDependents();
    }
    stage.layingOut = false;
    this.findNear(true);
  }

  propagate(): void {
    propagate(this.near);
  }

  /** Once things have scrolled by half a screen, brings the far nodes up to date and sees which are near now. */
  findNear(laidOut = false): void {
    const { stage, sorted } = this;
    const at = sorted.reduce((sum, { scroll }) => sum + scroll.position, stage.consumedScroll + stage.listScroll);
    if (!laidOut && Math.abs(at - this.#nearAt) < stage.height / 2) return;
    this.#nearAt = at;
    propagate(sorted);
    for (const node of sorted) node.far = node.isFar();
    const near = sorted.filter(({ far }) => !far);
    if (!laidOut && near.length === this.near.length && !this.near.some(({ far }) => far)) return;
    this.near = near;
    stage.needsLookAhead = true;
  }

  /** Runs `onCommit` for the nodes that had another hook run, and returns those nodes. */
  commit(): SceneNode[] {
    const changed = this.sorted.filter((node) => node.uncommitted);
    for (const node of changed) {
      node.call('onCommit');
      node.uncommitted = false;
    }
    return changed;
  }

  #reconcile(measured: MeasuredNode): SceneNode | undefined {
    const behavior = measured.behavior === undefined ? undefined : this.registry.find(measured.behavior);
    if (measured.behavior !== undefined && !behavior) {
      this.stage.complain(this.registry.unknown(measured.label, measured.behavior), measured.id);
      // It could be a misspelt scrolling view, so it stays in the flow, where it scrolls.
      return undefined;
    }
    if (measured.nested && behavior?.role !== 'inline' && !behavior?.anyDepth) {
      const { label, id } = measured;
      this.stage.complain(
        `${label} has the behavior "${measured.behavior}". Make it a direct child of ${this.stage.viewport.label}.`,
        id,
      );
      return undefined;
    }
    const known = this.find(measured.id)?.node;
    const node =
      known?.id === measured.id && known.definition === behavior && known.role === roleOf(measured, behavior)
        ? known
        : this.#create(measured, behavior);
    node.update(measured);
    return node;
  }

  #create(measured: MeasuredNode, behavior: Behavior | undefined): SceneNode {
    const role = roleOf(measured, behavior);
    const NodeClass = role === 'float' ? FloatNode : role === 'inline' ? InlineNode : SceneNode;
    return new NodeClass(measured.id, this.stage, behavior, () => {
      this.damaged = true;
    });
  }
}
