import type { BehaviorReading } from '@scrollwork/core/shared';
import { windowOf } from '../../helpers/listen.js';

type Scope = Document | ShadowRoot;

/** Gives the elements that name a behavior its `style`, by a rule, so that a thousand sleeping rows need no inline styles. */
export class BehaviorStyles {
  readonly #rules = new Map<string, { scope: Scope; sheet: CSSStyleSheet } | undefined>();

  notice(element: Element, { style }: BehaviorReading): void {
    const name = element.getAttribute('data-layout-behavior') ?? '';
    if (!style || this.#rules.has(name) || !element.isConnected) return;
    this.#rules.set(name, undefined);
    // A new rule restyles all that it may match, so it is left out where a stylesheet says the same already.
    const computed = getComputedStyle(element);
    const declarations = Object.entries(style);
    if (declarations.every(([property, value]) => [value, ''].includes(computed.getPropertyValue(property)))) return;

    const scope = element.getRootNode() as Scope;
    const sheet = new (windowOf(element).CSSStyleSheet)();
    // In our layer it yields to every rule of the page's, and the attribute makes it outrank our own defaults there.
    sheet.replaceSync(`@layer scrollwork { [data-layout-behavior="${CSS.escape(name)}"] {} }`);
    const rule = (sheet.cssRules[0] as CSSLayerBlockRule).cssRules[0] as CSSStyleRule;
    for (const [property, value] of declarations) rule.style.setProperty(property, value);
    scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
    this.#rules.set(name, { scope, sheet });
  }

  release(): void {
    for (const rule of this.#rules.values()) {
      if (rule) rule.scope.adoptedStyleSheets = rule.scope.adoptedStyleSheets.filter((each) => each !== rule.sheet);
    }
  }
}
