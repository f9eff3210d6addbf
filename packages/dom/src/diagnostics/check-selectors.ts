import type { BehaviorReading, Manifest, PartReading } from '@scrollwork/core/shared';
import type { Warn } from '../helpers/warn.js';

function selectorsIn(reading: PartReading & Partial<BehaviorReading>): (string | undefined)[] {
  const { select, textOf, defaultFor, grips, parts = {} } = reading;
  return [select, textOf, defaultFor, grips, ...Object.values(parts).flatMap(selectorsIn)];
}

/** The engine has put each selector that it cannot judge inside `:is()`, where a wrong one fails in silence. */
export function checkSelectors(root: HTMLElement, manifest: Manifest, warn: Warn): void {
  for (const reading of Object.values(manifest)) {
    for (const selector of selectorsIn(reading)) {
      const written = /^:is\((.*)\)$/s.exec(selector ?? '')?.[1];
      if (!written || isReadable(root, written) || isOwnIs(root, written)) continue;
      warn(
        root,
        `has the behavior "${reading.lineage[0]}", whose selector "${written}" this browser cannot read. Check its spelling.`,
      );
    }
  }
}

function isReadable(element: Element, selector: string): boolean {
  try {
    element.matches(selector);
    return true;
  } catch {
    return false;
  }
}

/** Written as `:is(a) :is(b)`, which only looks wrapped. */
const isOwnIs = (element: Element, inside: string): boolean =>
  /^[^(]*\)/.test(inside) && isReadable(element, `:is(${inside})`);
