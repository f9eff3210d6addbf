// Our default styles have to lose to the page's rules, and yet win over its reset. The stylesheets do most of that: the
// defaults are in the layer `scrollwork`, and guards, which are just more specific than a reset, say `revert-layer`.
//
// The rest depends on the page's own layers. A stylesheet cannot name one without changing their order, so it is done here:
// - If a layer of the page's comes before ours, ours is moved to the front, where it loses to all of them.
// - If a layer holds a reset, as Tailwind's `base` does, the guards are repeated in that layer.

type Tree = Document | ShadowRoot;

const OUR_LAYER = 'scrollwork';
/** The build puts the guards under an `@supports` with this word, which is always true. */
const GUARDS = '--scrollwork-guards';
/** Stands for the rules that are in no layer. */
const UNLAYERED = '';

/** What matters in one stylesheet, with all that it imports. */
interface Survey {
  /** The names of its layers, in order. */
  readonly layers: string[];
  /** The full names of the layers that hold a reset. */
  readonly resets: string[];
  readonly guards: CSSRule[];
}

/** What was last done to a tree. */
interface Fitting {
  readonly sheets: readonly CSSStyleSheet[];
  /** The text of `guardSheet`. */
  readonly guards: string;
  readonly guardSheet: CSSStyleSheet | undefined;
}

const surveys = new WeakMap<CSSStyleSheet, Survey>();
const fittings = new WeakMap<Tree, Fitting>();

function isReset({ selectorText, style }: CSSStyleRule, layer: string): boolean {
  if (/(^|, |\()\*([,)]|$)/.test(selectorText)) return Boolean(style.margin || style.padding);
  // Outside any layer, the guards in our stylesheet outrank a rule for buttons wherever it comes.
  return layer !== UNLAYERED && /(^|, |\()button([,)]|$)/.test(selectorText);
}

function rulesOf(sheet: CSSStyleSheet | null): CSSRule[] {
  try {
    return Array.from(sheet?.cssRules ?? []);
  } catch {
    // A stylesheet from another origin can be read only if its link has `crossorigin`.
    return [];
  }
}

function visit(rules: readonly CSSRule[], layer: string, survey: Survey): void {
  const enter = (name: string, inside: readonly CSSRule[]): void => {
    if (layer === UNLAYERED) survey.layers.push(name);
    // A layer without a name cannot be added to.
    if (name) visit(inside, layer === UNLAYERED ? name : `${layer}.${name}`, survey);
  };
  for (const rule of rules) {
    // By name, since `instanceof` fails for the rules of an iframe.
    switch (rule.constructor.name) {
      case 'CSSStyleRule':
        if (isReset(rule as CSSStyleRule, layer)) survey.resets.push(layer);
        break;
      case 'CSSSupportsRule':
        if ((rule as CSSSupportsRule).conditionText.includes(GUARDS)) survey.guards.push(rule);
        break;
      case 'CSSLayerStatementRule':
        for (const name of (rule as CSSLayerStatementRule).nameList) enter(name, []);
        break;
      case 'CSSLayerBlockRule':
        enter((rule as CSSLayerBlockRule).name, Array.from((rule as CSSLayerBlockRule).cssRules));
        break;
      case 'CSSImportRule': {
        const { layerName, styleSheet } = rule as CSSImportRule;
        if (layerName === null) visit(rulesOf(styleSheet), layer, survey);
        else enter(layerName, rulesOf(styleSheet));
      }
    }
  }
}

function surveyOf(sheet: CSSStyleSheet): Survey {
  const known = surveys.get(sheet);
  if (known) return known;
  const survey: Survey = { layers: [], resets: [], guards: [] };
  visit(rulesOf(sheet), UNLAYERED, survey);
  surveys.set(sheet, survey);
  return survey;
}

/** Layers are ordered by their first mention, so this leaves the page's own in the order that they had. */
function putOurLayerFirst(sheets: readonly CSSStyleSheet[]): void {
  const layered = sheets.filter((sheet) => surveyOf(sheet).layers.length > 0);
  const [first] = layered;
  if (!first || surveyOf(first).layers[0] === OUR_LAYER) return;
  first.insertRule(`@layer ${OUR_LAYER};`, 0);
  surveyOf(first).layers.unshift(OUR_LAYER);
}

/** The guards once more for each reset. Empty if the page has none. */
function guardsFor(sheets: readonly CSSStyleSheet[]): string {
  const all = sheets.map(surveyOf);
  const resets = new Set(all.flatMap((survey) => survey.resets));
  resets.delete(OUR_LAYER);
  if (resets.size === 0) return '';
  const rules = all
    .flatMap((survey) => survey.guards)
    .flatMap((rule) => Array.from((rule as CSSSupportsRule).cssRules));
  const guards = rules.map(({ cssText }) => cssText).join('');
  return guards && [...resets].map((layer) => (layer === UNLAYERED ? guards : `@layer ${layer} {${guards}}`)).join('');
}

/**
 * Fits our layer in among the stylesheets of the document or shadow root that `element` is in. Call it before reading
 * styles. It does nothing unless a stylesheet has come or gone since, and what it does lasts as our stylesheet does.
 */
export function fitCascadeLayer(element: Element): void {
  const tree = (element.isConnected ? element.getRootNode() : element.ownerDocument) as Tree;
  const window = element.ownerDocument.defaultView;
  // jsdom has no adopted stylesheets.
  if (!window || !tree.adoptedStyleSheets) return;
  const before = fittings.get(tree);
  const adopted = tree.adoptedStyleSheets.filter((sheet) => sheet !== before?.guardSheet);
  const sheets = [...Array.from(tree.styleSheets), ...adopted].filter(({ disabled }) => !disabled);
  if (sheets.length === before?.sheets.length && sheets.every((sheet, index) => sheet === before.sheets[index])) return;

  putOurLayerFirst(sheets);
  const guards = guardsFor(sheets);
  if (guards === (before?.guards ?? '')) {
    fittings.set(tree, { sheets, guards, guardSheet: before?.guardSheet });
    return;
  }
  // An adopted stylesheet comes after all of the page's, so to name a layer in it changes no order.
  const guardSheet = new window.CSSStyleSheet();
  guardSheet.replaceSync(guards);
  tree.adoptedStyleSheets = [...adopted, guardSheet];
  fittings.set(tree, { sheets, guards, guardSheet });
}
