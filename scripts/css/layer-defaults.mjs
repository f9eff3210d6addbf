// A default has to lose to the page's rules, and yet win over its reset. Any rule outside a cascade layer beats all that are
// in one, so the defaults go into our layer. For each there is a guard: a rule that outranks a reset, and only says
// `revert-layer`. packages/shared/src/cascade-layer.ts does the same for a reset that is itself in a layer.
//
// There are two kinds of default. A rule with no specificity styles an element of the page's, whose rules for tags win
// too. A rule written inside `@layer scrollwork` styles an element that we make, where only a class or more wins.
import postcss from 'postcss';
import parser from 'postcss-selector-parser';

const LAYER = 'scrollwork';

/** Always true. It is how the script finds the guards, once an app's bundler has merged our rules with others. */
const GUARDS = '(--scrollwork-guards: 1)';

/** Matches every element, and is more specific than a tag but less than a class. */
const ABOVE_TAGS = ':not(_):not(_)';

/** What resets take from every element, and what from buttons. */
const RESET_ON_ALL = /^(margin|padding)/;
const RESET_ON_BUTTONS = /^(margin|padding|border|background$|color|font)/;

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

const revert = (selectors, declarations) =>
  declarations.length === 0
    ? []
    : postcss.rule({ selectors, nodes: declarations.map(({ prop }) => postcss.decl({ prop, value: 'revert-layer' })) });

/** Guards what resets take from the element. `@button;` marks a rule for what is usually a button. */
function guardAgainstResets(rule) {
  const isButton = rule.some(({ name }) => name === 'button') || rule.selector.includes('.scrollwork-');
  const exposed = rule.nodes.filter(({ prop }) => (isButton ? RESET_ON_BUTTONS : RESET_ON_ALL).test(prop));
  return revert(isButton ? rule.selectors.map(raise) : rule.selectors, exposed);
}

/** The same selector with no specificity. Combinators stay outside the brackets, where a browser can use them to skip it. */
function withoutSpecificity(selector) {
  const [, steps, pseudoElement = ''] = /^(.*?)(::[\w-]+)?$/s.exec(selector);
  const { nodes } = parser().astSync(steps).first;
  return `:where(${nodes.map((node) => (node.type === 'combinator' ? `)${node}:where(` : node)).join('')})${pseudoElement}`;
}

/** Guards every property against the page's rules for tags. */
function guardAgainstTags(rule) {
  const selectors = rule.selectors.map(withoutSpecificity).map(raise);
  return revert(
    selectors,
    rule.nodes.filter(({ prop }) => prop && !prop.startsWith('--')),
  );
}

/** What `convert` makes of each rule in `container`, inside the same `@media` and `@supports`. */
function mapRules(container, convert) {
  return [...container.nodes].flatMap((node) => {
    if (node.type === 'rule') return convert(node);
    if (node.type !== 'atrule' || !/^(media|supports)$/.test(node.name)) return [];
    const nodes = mapRules(node, convert);
    return nodes.length > 0 ? postcss.atRule({ name: node.name, params: node.params, nodes }) : [];
  });
}

export const layerDefaults = {
  postcssPlugin: 'layer-defaults',
  OnceExit(root) {
    const blocks = root.nodes.filter(({ name, params }) => name === 'layer' && params === LAYER);
    const defaults = postcss
      .root()
      .append(mapRules(root, (rule) => (rule.selectors.every(isDefault) ? rule.remove() : [])));
    const guards = [
      ...mapRules(defaults, guardAgainstResets),
      ...blocks.flatMap((block) => mapRules(block, guardAgainstTags)),
    ];

    const layer = postcss.atRule({ name: 'layer', params: LAYER });
    layer.append(mapRules(defaults, (rule) => rule.clone({ selectors: rule.selectors.map(raise) })));
    for (const block of blocks) layer.append(block.remove().nodes);
    layer.walkAtRules('button', (marker) => void marker.remove());
    layer.walkDecls(RESET_ON_ALL, writeOut);
    root.prepend(layer, postcss.atRule({ name: 'supports', params: GUARDS, nodes: guards }));
  },
};
