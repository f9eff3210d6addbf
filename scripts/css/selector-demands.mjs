// What a selector demands of an element and of its ancestors, as far as a browser can use that to skip it.

/** The page's content lies inside elements that have these, so they rule out nothing there. */
const AROUND_CONTENT = ['data-coordinator', 'data-layout-behavior'];

export const isWrapper = ({ type, value }) => type === 'pseudo' && (value === ':is' || value === ':where');

export const lastCombinatorIn = (nodes) => nodes.findLastIndex(({ type }) => type === 'combinator');

/** The simple selectors of the last step, with those of any wrapper around a single selector. */
export function subjectOf({ nodes }) {
  const last = nodes.slice(lastCombinatorIn(nodes) + 1);
  return last.flatMap((node) => (isWrapper(node) && node.length === 1 ? subjectOf(node.first) : node));
}

/** A browser files a selector under a class, an attribute or a tag of its last step, and tries it only where that is. */
export const isFiled = (selector) =>
  subjectOf(selector).some(({ type, value }) => /attribute|class|tag/.test(type) || /^:(root|host)$/.test(value));

/**
 * The `name` of each attribute or class that the element or an ancestor must have. `path` leads from an element with
 * that to this one, such as `>*>` from a grandparent, and is empty for the element's own.
 */
export function demandsOf(nodes) {
  const at = lastCombinatorIn(nodes);
  const own = nodes.slice(at + 1).flatMap((node) => {
    if (node.type === 'attribute') return { name: `[${node.attribute}]`, path: '' };
    if (node.type === 'class') return { name: String(node), path: '' };
    if (!isWrapper(node)) return [];
    const [first, ...others] = node.nodes.map((entry) => demandsOf(entry.nodes));
    const isIn = (demands, { name, path }) => demands.some((each) => each.name === name && each.path === path);
    return first.filter((demand) => others.every((demands) => isIn(demands, demand)));
  });
  if (at < 0) return own;
  const combinator = nodes[at].value;
  const before = demandsOf(nodes.slice(0, at));
  // Siblings have the same ancestors.
  if (/[~+]/.test(combinator)) return [...own, ...before.filter(({ path }) => path)];
  return [...own, ...before.map(({ name, path }) => ({ name, path: `${path && `${path}*`}${combinator}` }))];
}

export const isRare = ({ name }) => !AROUND_CONTENT.includes(name.slice(1, -1));

export const ancestorsOf = (selector) => demandsOf(selector.nodes).filter(({ path }) => path);

/** Whether it can be kept from being tried on every element of a coordinator's content. */
export const isSkippable = (selector) => isFiled(selector) || ancestorsOf(selector).some(isRare);
