import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import postcss from 'postcss';
import customSelectors from 'postcss-custom-selectors';
import inlineImports from 'postcss-import';
import { guardLightDark } from './guard-light-dark.mjs';
import { layerDefaults } from './layer-defaults.mjs';
import { quickenSelectors } from './quicken-selectors.mjs';

/** `@uninherited --a, --b;` is short for an `@property` rule for each. */
const uninherited = {
  postcssPlugin: 'uninherited',
  AtRule: {
    uninherited(rule) {
      const rules = rule.params.replace(/(--[\w-]+),?/g, '@property $1 { syntax: "*"; inherits: false }');
      rule.replaceWith(postcss.parse(rules));
    },
  },
};

/** With no target given, nothing is rewritten for older browsers. */
const minify = (css) => transformSync(css, { loader: 'css', minify: true }).code;

/** The stylesheet at `from` as it is shipped. */
export async function compileStylesheet(from) {
  const plugins = [inlineImports(), customSelectors(), uninherited, guardLightDark, quickenSelectors, layerDefaults];
  const { css } = await postcss(plugins).process(readFileSync(from), { from });
  return minify(css);
}
