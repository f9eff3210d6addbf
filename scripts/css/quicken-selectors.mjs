// Whenever a page makes or restyles an element, the browser tries on it every selector that it cannot rule out at a
// glance. This rewrites ours so that it rules out most, and gives up on the rest at their first test.
import parser from 'postcss-selector-parser';
import {
  ancestorsOf,
  isFiled,
  isRare,
  isSkippable,
  isWrapper,
  lastCombinatorIn,
  subjectOf,
} from './selector-demands.mjs';

/** Takes off each `:is()` that custom selectors have left around a single selector, since every level takes time. */
function unwrap(selector) {
  for (const node of selector.nodes.filter(({ type }) => type === 'pseudo')) {
    for (const inner of node.nodes) unwrap(inner);
    if (node.value !== ':is' || node.length !== 1) continue;
    const { nodes } = node.first;
    const startsStep = !node.prev() || node.prev().type === 'combinator';
    if (lastCombinatorIn(nodes) >= 0 ? !node.prev() : startsStep || nodes[0].type !== 'tag') node.replaceWith(...nodes);
  }
  return selector;
}

/** The lists of which an entry has to match. Those of the last step come first. */
function listsIn(selector) {
  const within = ({ nodes }) =>
    nodes.filter(isWrapper).flatMap((node) => (node.length > 1 ? node : within(node.first)));
  return [...new Set([...subjectOf(selector).filter(isWrapper), ...within(selector)])];
}

function keepEntries(selector, list, entries) {
  const copy = selector.clone();
  const node = listsIn(copy)[list];
  node.nodes = entries.map((entry) => node.nodes[entry]);
  return unwrap(copy);
}

/** Nothing in a list rules a selector out, so each entry that would gets a selector to itself. The others stay together. */
function spread(selector) {
  if (isFiled(selector)) return [selector];
  const isEnough = isSkippable(selector) ? isFiled : isSkippable;
  for (const [list, { nodes }] of listsIn(selector).entries()) {
    const only = (entries) => spread(keepEntries(selector, list, entries));
    const entries = [...nodes.keys()];
    const alone = entries.filter((entry) => only([entry]).every(isEnough));
    const together = entries.filter((entry) => !alone.includes(entry));
    if (alone.length > 0)
      return [...alone.map((entry) => [entry]), together].filter(({ length }) => length).flatMap(only);
  }
  return [selector];
}

/** A browser tests from right to left. `:where(a > b)` becomes `:where(a > *):where(b)`, which fails at the parent. */
function parentFirst(selector) {
  const [first, ...rest] = selector.nodes;
  const nodes = first.value === ':where' && first.length === 1 ? first.first.nodes : [];
  const at = lastCombinatorIn(nodes);
  const own = nodes.slice(at + 1).filter(({ type }) => type !== 'universal');
  if (at < 0 || own.length === 0) return String(selector);
  return `:where(${nodes.slice(0, at + 1).join('')}*):where(${own.join('')})${rest.join('')}`;
}

/**
 * A browser knows which attributes and classes an element's ancestors have, but compares those only with steps before a
 * combinator that is outside any brackets. So one is repeated there, which changes nothing that matches.
 */
function withHint(selector) {
  if (isFiled(selector) || lastCombinatorIn(selector.nodes) >= 0) return String(selector);
  const ancestors = ancestorsOf(selector);
  const hint = ancestors.find(isRare) ?? ancestors[0];
  return `${hint ? `:where(${hint.name})${hint.path}` : ''}${parentFirst(selector)}`;
}

/** Entries of an `:is()` outside `:where()` have to be equally specific, or this would change which rule wins. */
export const quickenSelectors = {
  postcssPlugin: 'quicken-selectors',
  OnceExit(root) {
    root.walkRules((rule) => {
      if (rule.parent.name === 'keyframes') return;
      const selectors = parser().astSync(rule.selector, { lossless: false }).nodes.map(unwrap).flatMap(spread);
      rule.selectors = [...new Set(selectors.map(withHint))];
    });
  },
};
