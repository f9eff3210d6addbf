import { type Rect, toRect } from '../geometry.js';
import { type Found, locate } from '../layout/locate.js';
import type { Scene } from '../scene/scene.js';
import { SceneNode } from '../scene/scene-node.js';
import { hasScrollHooks } from '../scroll/nested-scroll.js';

/** How many screens away a node still counts as near. It is more than a fling covers during a long task. */
const REACH = 2.5;

/** A node that stays where the page's CSS puts it, and moves with whatever it lies in. */
export class InlineNode extends SceneNode {
  #carrier: Found | undefined;

  override get isSelfPlaced(): boolean {
    return true;
  }
  override get passes(): boolean {
    return this.dependents.length > 0 || this.has('onMove') || hasScrollHooks(this);
  }

  override link(scene: Scene): void {
    super.link(scene);
    this.#carrier = scene.find(this.measured.site?.within);
  }

  override follow(): void {
    // The page's own layout moves an inline node.
  }

  override movesWithFlow(): boolean {
    return false;
  }

  override carry(rect: Rect): Rect {
    const { site, box } = this.measured;
    if (!site) return rect;
    const { x, y } = locate(site, this.#carrier, this.stage);
    return toRect(rect.x + x - box.x, rect.y + y - box.y, rect.width, rect.height);
  }

  /** A far node loses its tracks, so it has to be far off screen both with its pose and without. */
  override isFar(): boolean {
    if (!this.measured.site || !this.passes || this.dependents.length > 0 || this.has('scrollRange')) return false;
    const { top, bottom } = this.bounds;
    const { height } = this.stage;
    return [0, this.y].every((own) => top - own > (1 + REACH) * height || bottom - own < -REACH * height);
  }
}
