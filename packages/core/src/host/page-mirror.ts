import { scrollerUpdate, stickOf } from '../layout/placement.js';
import type { Update, ViewId, ViewUpdate } from '../protocol.js';
import { copyState } from '../scene/copy-state.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { SceneView } from '../scene/scene-view.js';
import type { Scroller } from '../scroll/scroller.js';
import type { Path } from '../tracks/channels.js';
import type { Forecast } from '../tracks/look-ahead.js';
import { TrackLedger } from '../tracks/track-ledger.js';

type Texts = Record<string, string>;

interface Sent {
  view: SceneView;
  placement: string;
  options: string;
  attributes: Texts;
  style: Texts;
}

function changes(before: Texts, after: Texts): Record<string, string | null> | undefined {
  const changed = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  return changed.length > 0 ? Object.fromEntries(changed.map((name) => [name, after[name] ?? null])) : undefined;
}

function attributesOf(view: SceneView, node: SceneNode, sticks: boolean): Texts {
  const attributes: Texts = view.hidden || view.inert ? { inert: '', 'aria-hidden': 'true' } : {};
  // Its size is ours to say, so nothing is lost if the browser skips what is inside.
  if (view === node && view.hidden && node.role === 'float' && node.definition?.scrolls)
    attributes['data-scrollwork-shelved'] = '';
  if (sticks) attributes['data-scrollwork-sticks'] = '';
  for (const [name, value] of view.data) attributes[`data-${name}`] = value;
  return attributes;
}

function styleOf(view: SceneView, stickAt: number | undefined): Texts {
  const style = Object.fromEntries(view.style);
  if (view.hidden) style.visibility = 'hidden';
  if (stickAt !== undefined) style.top = `${stickAt}px`;
  return style;
}

/** An option's parser may be the user's, and return what cannot cross to the page. */
function plainOptionsOf({ options }: SceneNode): Record<string, unknown> {
  const isPlain = ([, value]: [string, unknown]): boolean => {
    try {
      JSON.stringify(copyState(value));
      return true;
    } catch {
      return false;
    }
  };
  return Object.fromEntries(Object.entries(options).filter(isPlain));
}

/** Whether a node is moved past a side of a root that is `width` wide. */
function straysFrom(width: number, { resting, timed, scrolling }: Forecast): boolean {
  const strays = ({ channel: { view, property }, points }: Path): boolean =>
    property === 'translate' &&
    !view.owner &&
    points.some(([, x = 0]) => x !== 0 && (view.box.x + x < 0 || view.box.x + view.box.width + x > width));
  return [resting, timed, ...scrolling.map(({ paths }) => paths)].some((paths) => paths.some(strays));
}

/** Remembers what the page has been told, so that an update holds only what changed. */
export class PageMirror {
  #sent = new Map<ViewId, Sent>();
  readonly tracks: TrackLedger;
  #scroller = '';
  /** Once true it stays so, since to give the root a clip or take it away repaints all that is in it. */
  #strays = false;

  constructor(
    private readonly scene: Scene,
    private readonly scroller: Scroller,
  ) {
    this.tracks = new TrackLedger(scene, scroller);
  }

  /** Without a forecast, the tracks stand. */
  diff(
    forecast: Forecast | undefined,
    laidOut: boolean,
    sequence: number,
  ): Pick<Update, 'views' | 'scroller' | 'returning' | 'thresholds'> {
    const { scene, scroller } = this;
    const updates = new Map<ViewId, ViewUpdate>();
    const updateOf = (id: ViewId): ViewUpdate => updates.get(id) ?? (updates.set(id, { id }).get(id) as ViewUpdate);

    for (const [id, { view }] of laidOut ? this.#sent : []) {
      if (scene.find(id)?.view === view) continue;
      this.#sent.delete(id);
      this.tracks.forget(id);
      updateOf(id).reset = true;
    }

    // A header's placement restyles all that is in it, and what changes of it in mid-scroll only matters to the focus.
    const { isAtRest } = scroller;
    for (const node of scene.nodes) {
      const scrollTo = node.ownScroll.takeCommand(sequence);
      if (scrollTo) updateOf(node.id).scrollTo = scrollTo;
      for (const view of node.family) {
        if (!view.attributesChanged && !laidOut && node.role !== 'header') continue;
        view.attributesChanged = false;
        const sent = this.#sent.get(view.id) ?? { view, placement: '', options: '{}', attributes: {}, style: {} };
        const stickAt = stickOf(view, node, scene.stage);
        const now = {
          ...sent,
          attributes: attributesOf(view, node, stickAt !== undefined),
          style: styleOf(view, stickAt),
        };
        const attributes = changes(sent.attributes, now.attributes);
        const style = changes(sent.style, now.style);
        if (attributes) updateOf(view.id).attributes = attributes;
        if (style) updateOf(view.id).style = style;
        if (view === node && laidOut) {
          const options = plainOptionsOf(node);
          now.options = JSON.stringify(options);
          if (now.options !== sent.options) updateOf(view.id).options = options;
        }
        if (view === node && (laidOut || (node.role === 'header' && isAtRest))) {
          const placement = node.isSelfPlaced ? undefined : node.placement(scroller);
          now.placement = placement ? JSON.stringify(placement) : '';
          if (now.placement !== sent.placement) updateOf(view.id).placement = placement;
        }
        this.#sent.set(view.id, now);
      }
    }
    if (forecast) this.tracks.revise(forecast, laidOut, updateOf);

    this.#strays ||= forecast !== undefined && straysFrom(scene.stage.width, forecast);
    // A clip would take away the range that is consumed.
    const strays = this.#strays && (scroller.x.runway === 0 || scene.stage.scroller === 'inner');
    const ofScroller = { ...scrollerUpdate(scene, scroller), strays };
    const scrollerChanged = JSON.stringify(ofScroller) !== this.#scroller;
    this.#scroller = JSON.stringify(ofScroller);
    return {
      views: [...updates.values()],
      scroller: scrollerChanged ? ofScroller : undefined,
      returning: scroller.stick.take(laidOut),
      thresholds: forecast && this.tracks.takeThresholds(forecast),
    };
  }
}
