import { followAnchor, resolveAnchor } from '../layout/anchor.js';
import { dodge } from '../layout/dodge.js';
import { placeFloat } from '../layout/float-box.js';
import { floatCarried, floatPlacement } from '../layout/float-placement.js';
import type { Placement } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import { SceneNode } from '../scene/scene-node.js';
import type { Scroller } from '../scroll/scroller.js';

/** A node that lies over the content, where its gravity or its anchor puts it. */
export class FloatNode extends SceneNode {
  override link(scene: Scene): void {
    this.anchor = resolveAnchor(this, scene.find(this.measured.anchor?.within), this.stage);
  }

  override arrange(keylines: readonly number[]): void {
    super.arrange(keylines);
    placeFloat(this, keylines, this.stage);
  }

  override follow(): void {
    followAnchor(this);
    dodge(this, this.stage);
  }

  override movesWithFlow({ survey }: Scroller): boolean {
    return this.anchor !== undefined || survey.riders.has(this) || !this.stage.viewport.sticky;
  }

  override placement(scroller: Scroller): Placement {
    return floatPlacement(this, this.stage, scroller);
  }

  override carriedBy(scroller: Scroller): number {
    return floatCarried(this, this.stage, scroller);
  }
}
