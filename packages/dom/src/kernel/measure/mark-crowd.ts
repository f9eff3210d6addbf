import type { FoundNode } from './find-nodes.js';

/** So many nodes with one behavior stand for all of them. */
const SAMPLE = 16;

/**
 * Marks all but a sample of a long list's nodes as its crowd. Whatever pushes those along also pushes one of the sample,
 * which is spread evenly and has the last. Their own sizes and attributes are observed.
 */
export function markCrowd(found: readonly FoundNode[]): void {
  const nested = found.filter((node) => node.nested);
  for (const behavior of new Set(nested.map((node) => node.behavior))) {
    const alike = nested.filter((node) => node.behavior === behavior).reverse();
    const { parts = {}, css, lengths = {}, text, textOf, overflow } = alike[0]?.reading ?? {};
    const asksMore = Object.keys({ ...parts, ...lengths }).length > 0 || css?.length || text || textOf || overflow;
    alike.forEach((node, index) => {
      if (index % Math.ceil(alike.length / SAMPLE)) node.crowd = asksMore ? 'styled' : 'boxes';
    });
  }
}
