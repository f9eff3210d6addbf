import { type Rect, toRect } from '../geometry.js';
import type { Site } from '../protocol.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { SceneView } from '../scene/scene-view.js';
import type { Stage } from '../scene/stage.js';

/** A view, and the node that it is or is a part of. */
export interface Found {
  readonly view: SceneView;
  readonly node: SceneNode;
}

/** Where something that the page's CSS places is drawn, now that what it lies `within` has moved and scrolled. */
export function locate({ box: { x, y, width, height }, scrolls }: Site, within: Found | undefined, stage: Stage): Rect {
  if (!within) return toRect(x, y - (scrolls ? stage.rootScroll : 0), width, height);
  const { view, node } = within;
  // A carrier that is in the list itself has scrolled already.
  const holdsList = scrolls && (node.role === 'content' || node.measured.site?.scrolls === false);
  return node.carry(
    holdsList
      ? view.projectContent(x - stage.listScrollX, y - stage.listScroll, width, height)
      : view.projectContent(x, y, width, height),
  );
}
