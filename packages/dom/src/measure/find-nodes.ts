import { type BehaviorReading, type Manifest, spelling } from '@scrollwork/core/shared';

/** A child of the root with any of these is coordinated. The others stay in the flow, untouched. */
export const NODE =
  '[data-layout-behavior], [data-anchor], [data-gravity], [data-keyline], [data-inset-edge], [data-dodge-inset-edges]';

export interface FoundNode {
  readonly element: HTMLElement;
  readonly behavior: string | undefined;
  /** Undefined when the engine does not know the behavior. */
  readonly reading: BehaviorReading | undefined;
}

const LAYOUT_ONLY: BehaviorReading = { lineage: [], role: 'float' };

export function findNodes(root: HTMLElement, manifest: Manifest): FoundNode[] {
  const defaults = Object.values(manifest).filter(({ defaultFor }) => defaultFor);
  return ([...root.children] as HTMLElement[]).flatMap((element): FoundNode[] => {
    const behavior =
      element.getAttribute('data-layout-behavior') ??
      defaults.findLast(({ defaultFor }) => element.matches(defaultFor as string))?.lineage[0];
    if (behavior === undefined) return element.matches(NODE) ? [{ element, behavior, reading: LAYOUT_ONLY }] : [];
    return [
      {
        element,
        behavior,
        reading: Object.hasOwn(manifest, spelling(behavior)) ? manifest[spelling(behavior)] : undefined,
      },
    ];
  });
}

export function findAnchor(root: HTMLElement, element: HTMLElement): HTMLElement | null {
  const id = element.getAttribute('data-anchor')?.trim().replace(/^#/, '');
  return id ? root.querySelector(`#${CSS.escape(id)}`) : null;
}
