// A rule with no specificity is a default, which has to yield to the page's rules and yet outlast its reset. Any rule
// outside a cascade layer beats all that are in one, so the defaults go into a layer.
import postcss from 'postcss';
import parser from 'postcss-selector-parser';

/**
 * Tailwind keeps its reset in `base` and its utilities after that. Only a layer of that very name comes between the two
 * whichever stylesheet is first. The other two names keep their usual place before it.
 */
const ORDER = 'reset, theme, base';
const LAYER = 'base';

/** Matches every element, and is more specific than a tag but less than a class. */
const ABOVE_TAGS = ':not(_):not(_)';

/** What resets take from every element, and what from buttons. */
const RESET_ON_ALL = /^(margin|padding)/;
const RESET_ON_BUTTONS = /^(margin|padding|border-radius|background$|color|font)/;

const isDefault = (selector) =>
  parser()
    .astSync(selector)
    .first.nodes.every(({ type, value }) => type === 'combinator' || /^(\*$|:where$|::)/.test(value));

/** A shadow host matches nothing but `:host`. */
const raise = (selector) =>
  selector.includes(':host') ? selector : selector.replace(/(::[\w-]+)?$/, `${ABOVE_TAGS}$1`);

const SIDES = { '': ['top', 'right', 'bottom', 'left'], '-block': ['start', 'end'], '-inline': ['start', 'end'] };

/** WebKit cannot revert to a shorthand that holds a variable, so such margins and paddings are written out. */
function writeOut(declaration) {
  const { prop, value } = declaration;
  const sides = SIDES[prop.replace(RESET_ON_ALL, '')];
  if (!sides || !/(var|env)\(/.test(value)) return;
  const values = postcss.list.space(value);
  declaration.replaceWith(
    sides.map((side, index) =>
      declaration.clone({ prop: `${prop}-${side}`, value: values[index] ?? values[index - 2] ?? values[0] }),
    ),
  );
}

/**
 * A reset outside any layer would beat the layer. So a second rule outranks the reset and hands the decision back to the
 * layers, where the page's utilities still come first. `@button;` marks a rule for what is usually a button.
 */
function guardOf(rule) {
  const isButton = rule.some(({ name }) => name === 'button') || rule.selector.includes('.scrollwork-');
  const exposed = rule.nodes.filter(({ prop }) => (isButton ? RESET_ON_BUTTONS : RESET_ON_ALL).test(prop));
  if (exposed.length === 0) return [];
  return postcss.rule({
    selectors: isButton ? rule.selectors.map(raise) : rule.selectors,
    nodes: exposed.map(({ prop }) => postcss.decl({ prop, value: 'revert-layer' })),
  });
}

/** Takes the defaults out of `container`, and returns them inside the same conditions. */
function takeDefaults(container) {
  return [...container.nodes].flatMap((node) => {
    if (node.type === 'atrule' && /^(media|supports)$/.test(node.name)) {
      const nodes = takeDefaults(node);
      return nodes.length > 0 ? postcss.atRule({ name: node.name, params: node.params, nodes }) : [];
    }
    if (node.type !== 'rule' || !node.selectors.every(isDefault)) return [];
    node.replaceWith(guardOf(node));
    node.walkAtRules('button', (marker) => void marker.remove());
    node.walkDecls(RESET_ON_ALL, writeOut);
    return node.clone({ selectors: node.selectors.map(raise) });
  });
}

export const layerDefaults = {
  postcssPlugin: 'layer-defaults',
  OnceExit(root) {
    const layer = postcss.atRule({ name: 'layer', params: LAYER, nodes: takeDefaults(root) });
    root.prepend(postcss.atRule({ name: 'layer', params: ORDER }), layer);
  },
};
