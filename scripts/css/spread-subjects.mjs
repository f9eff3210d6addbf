// A browser files each selector under a class, an attribute or a tag of its last step, and tries it only on elements
// that have that. It tries one that ends in a list, as `:is(a, b)` does, on every element of the page. So these are
// written out, one selector for each entry.
import parser from 'postcss-selector-parser';

const isWrapper = ({ type, value }) => type === 'pseudo' && (value === ':is' || value === ':where');
const isKey = ({ type }) => type === 'attribute' || type === 'class' || type === 'tag';

/** The simple selectors of the last step, with those of any wrapper around a single selector. */
function subjectOf({ nodes }) {
  const last = nodes.slice(nodes.findLastIndex(({ type }) => type === 'combinator') + 1);
  return last.flatMap((node) => (isWrapper(node) && node.length === 1 ? subjectOf(node.first) : node));
}

function spread(selector) {
  const subject = subjectOf(selector);
  const index = subject.findIndex(isWrapper);
  if (subject.some(isKey) || index < 0) return [selector];
  return subject[index].nodes.flatMap((_, entry) => {
    const copy = selector.clone();
    const list = subjectOf(copy)[index];
    list.nodes = [list.nodes[entry]];
    return spread(copy);
  });
}

/** Entries of an `:is()` outside `:where()` have to be equally specific, or this would change which rule wins. */
export const spreadSubjects = {
  postcssPlugin: 'spread-subjects',
  OnceExit(root) {
    root.walkRules((rule) => {
      if (rule.parent.name === 'keyframes') return;
      const selectors = parser().astSync(rule.selector, { lossless: false }).nodes.flatMap(spread);
      rule.selectors = [...new Set(selectors.map(String))];
    });
  },
};
