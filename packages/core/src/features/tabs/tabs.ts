import { defineBehavior } from '../../behavior/define-behavior.js';
import { option } from '../../behavior/option.js';
import type { Child, View } from '../../behavior/view.js';
import { clamp, lerp } from '../../geometry.js';
import { pageProgress, pager } from './pager.js';
import { reselect, type Selection, type SelectMessage, select, selectedIndex } from './selection.js';

interface State extends Selection {
  /** Which tab the indicator is under, or how far between two. */
  progress: number;
  /** Where the strip was last scrolled to, so that the user can scroll it elsewhere. */
  centred?: number;
  /** The scroll position at which a mouse took it. */
  draggedFrom?: number;
  told?: Selection;
}

/** What a strip tells its page side. */
export interface StripEvents {
  tab: { index: number };
  /** A command has selected a tab that follows a section. */
  'section-wanted': SelectMessage;
}

const OPTIONS = {
  pager: option.string(),
  followSections: option.boolean(),
  selectedIndex,
  tabMode: option.choice(['fixed', 'scrollable', 'auto'], 'fixed'),
  tabGravity: option.choice(['fill', 'center', 'start'], 'fill'),
};
const PARTS = { tabs: { select: ':scope > *' }, indicator: { pseudo: '::after' } } as const;
type Tabs = Child<typeof OPTIONS, State, typeof PARTS>;

const DURATION = 300;

const pagerIdOf = (strip: Tabs): string | undefined => strip.options.pager?.replace(/^#/, '');

/** The centre and width of the tab at `progress`, or of a blend of two. */
function spanAt({ parts: { tabs }, state }: Tabs): { centre: number; width: number } {
  const progress = clamp(state.progress, 0, tabs.length - 1);
  const blend = (measure: (box: View['box']) => number): number => {
    const [from, to] = [Math.floor(progress), Math.ceil(progress)].map((index) => tabs[index]?.box);
    return from && to ? lerp(measure(from), measure(to), progress % 1) : 0;
  };
  return { centre: blend(({ x, width }) => x + width / 2), width: blend(({ width }) => width) };
}

function moveIndicator(strip: Tabs, progress: number, animate = false): void {
  strip.state.progress = progress;
  const { centre, width } = spanAt(strip);
  for (const indicator of strip.parts.indicator) {
    const { box, margin } = indicator;
    const pose = {
      x: centre - margin.left - box.width / 2,
      scaleX: Math.max(0, width - margin.left - margin.right) / (box.width || 1),
    };
    if (animate || indicator.animating) indicator.animate(pose, { duration: DURATION });
    else Object.assign(indicator, pose);
  }
}

/** A row of tabs with a sliding indicator, which follows the pager that `data-pager` names, or the page's sections. */
export const tabs = defineBehavior({
  name: 'tabs',
  role: 'inline',
  scrolls: 'x',
  pointers: 'own',
  options: OPTIONS,
  parts: PARTS,
  state: { index: -1, progress: 0 } as State,
  dependsOn: (strip, other) => other.elementId !== undefined && other.elementId === pagerIdOf(strip) && other.is(pager),

  onLayout(strip) {
    reselect(strip, strip.parts.tabs);
    moveIndicator(strip, strip.state.index);
  },

  onDependencyChanged(strip, pages) {
    if (!pages.is(pager)) return;
    select(strip.state, strip.parts.tabs, pages.state.index);
    moveIndicator(strip, pageProgress(pages));
  },

  onMessage(strip, { index, animate, following, restored }: SelectMessage) {
    if (restored) strip.state.told ??= { index: strip.state.index, selectedId: strip.state.selectedId };
    if (strip.options.followSections && !following) strip.emit<StripEvents>('section-wanted', { index, animate });
    select(strip.state, strip.parts.tabs, index);
    for (const indicator of animate ? [] : strip.parts.indicator) indicator.cancelAnimation();
    moveIndicator(strip, strip.state.index, animate);
  },

  wantsPointers: (strip) => strip.scroll.max > 0,
  onInterceptPointer: (strip, pointer) =>
    strip.scroll.max > 0 && pointer.pointerType === 'mouse' && pointer.drags(strip, 'x'),

  onPointer(strip, { phase, dx }) {
    const { state, scroll, parent } = strip;
    state.draggedFrom ??= scroll.position;
    strip.scrollTo(clamp(state.draggedFrom + (parent.rtl ? dx : -dx), 0, scroll.max));
    if (phase !== 'move') state.draggedFrom = undefined;
  },

  onCommit(strip) {
    const { state, box, parent, scroll } = strip;
    const { index, selectedId, told } = state;
    for (const view of [strip, ...strip.parts.tabs]) view.setData('scrollwork-placed', true);
    for (const tab of strip.parts.tabs) tab.setData('selected', tab.id === selectedId);

    const centred = Math.round(clamp((spanAt(strip).centre - box.width / 2) * (parent.rtl ? -1 : 1), 0, scroll.max));
    // Tabs near an end share one centred position, and the user may have scrolled away from it.
    const isOutOfPlace = told?.selectedId !== selectedId && Math.abs(centred - scroll.position) >= 1;
    if (centred !== (state.centred ?? 0) || isOutOfPlace)
      strip.scrollTo(centred, { smooth: strip.parts.indicator.some(({ animating }) => animating) });
    if (told && (told.index !== index || told.selectedId !== selectedId)) strip.emit<StripEvents>('tab', { index });
    Object.assign(state, { centred, told: { index, selectedId } });
  },
});
