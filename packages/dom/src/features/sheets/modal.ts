// `data-modal`: what the browser does for a modal dialog, done outside the top layer so that portals can lie over it.
import type { Stance } from '@scrollwork/core/features/sheets/shared';
import { createScrollTimeline } from '../../helpers/scroll-timeline.js';
import type { PageSide } from '../../kernel/public.js';
import { isDialog } from './any-sheet.js';
import { axisOf, followStance, isOn, windowOf } from './stance.js';

/** Over every other float, and under the 50 that most portals have at the least. */
const LEVEL = 40;
/** The value of the `inert` attributes that are ours. */
const OURS = 'scrollwork';
/** These open over the sheet, or have to be heard while it is open. */
const SPARED =
  'script, style, link, dialog, [popover], .scrollwork-sheet-scrim, [data-layout-behavior="snackbar" i], [data-scrollwork-as-snackbar], body > :is(div:empty, [aria-live], [role="status"], [role="alert"])';

/** The open ones, from the bottom up, each with what lay beside it when it opened. What comes later is a portal. */
const opened = new Map<HTMLElement, Element[]>();
const silenced = new Map<Element, MutationObserver>();
const scrims = new WeakMap<HTMLElement, HTMLElement>();

export const scrimOf = (sheet: HTMLElement): HTMLElement | undefined => scrims.get(sheet);

export const topModalIn = (document: Document): HTMLElement | undefined =>
  [...opened.keys()].findLast((sheet) => sheet.ownerDocument === document);

function othersThan(sheet: Element): Element[] {
  const parent = sheet.parentNode as Element | ShadowRoot | null;
  if (!parent || sheet === sheet.ownerDocument.body) return [];
  const siblings = [...parent.children].filter((each) => each !== sheet && !each.matches(SPARED));
  return [...siblings, ...othersThan('host' in parent && parent.nodeType !== 1 ? parent.host : (parent as Element))];
}

/** Behaviors set `inert` too, and put back what they found. So an element is watched until none of ours can return. */
function silence(): void {
  const tops = new Set([...opened.keys()].map(({ ownerDocument }) => topModalIn(ownerDocument)));
  const wanted = new Set([...opened].flatMap(([sheet, others]) => (tops.has(sheet) ? others : [])));
  for (const element of wanted) {
    if (!element.hasAttribute('inert')) element.setAttribute('inert', OURS);
    if (silenced.has(element)) continue;
    const observer = new (windowOf(element).MutationObserver)(silence);
    observer.observe(element, { attributeFilter: ['inert'] });
    silenced.set(element, observer);
  }
  for (const [element, observer] of silenced) {
    if (wanted.has(element)) continue;
    if (element.getAttribute('inert') === OURS) element.removeAttribute('inert');
    if (element.hasAttribute('inert') && element.isConnected) continue;
    observer.disconnect();
    silenced.delete(element);
  }
}

export const modal: PageSide = (sheet, page) => {
  if (isDialog(sheet)) return;
  const scrim = Object.assign(sheet.ownerDocument.createElement('div'), { className: 'scrollwork-sheet-scrim' });
  scrims.set(sheet, scrim);
  let level = LEVEL;
  let fade: { least: number; animation?: Animation } = { least: 0 };

  const render = page.render((marks) => {
    if (!isOn(sheet, 'modal')) return;
    const roles = { role: marks.original(sheet, 'role') ?? 'dialog', 'aria-modal': 'true', tabindex: '-1' };
    marks.set(sheet, roles, { 'z-index': String(level) });
  });

  const setOpen = (isOpen: boolean): void => {
    if (isOpen === opened.has(sheet)) return;
    if (isOpen) {
      level = LEVEL + opened.size;
      scrim.style.zIndex = String(level);
      opened.set(sheet, othersThan(sheet));
      sheet.before(scrim);
    } else {
      opened.delete(sheet);
      scrim.remove();
    }
    silence();
    render();
  };

  /** A finger moves the sheet without us, so the scrim rides the same scroll. */
  const fadeWith = (stance: Stance): void => {
    scrim.style.opacity = String(stance.scrim);
    const least = opened.has(sheet) && !stance.lifted ? Math.max(0, stance.least) : 0;
    if (least === fade.least) return;
    fade.animation?.cancel();
    const timeline = least > 0 ? createScrollTimeline(sheet, axisOf(sheet, page)) : undefined;
    const timing = { timeline, fill: 'both', rangeStart: '0px', rangeEnd: `${least}px` } as const;
    fade = { least, animation: timeline && scrim.animate({ opacity: [0, 1] }, timing) };
  };

  followStance(page, (stance) => {
    setOpen(stance.scrim !== undefined && stance.phase !== 'hidden');
    fadeWith(stance);
  });
  page.signal.addEventListener('abort', () => {
    fade.animation?.cancel();
    setOpen(false);
  });
};
