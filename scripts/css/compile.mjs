import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import customSelectors from 'postcss-custom-selectors';
import inlineImports from 'postcss-import';
import { spreadSubjects } from './spread-subjects.mjs';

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

const dropComments = { postcssPlugin: 'drop-comments', Comment: (comment) => comment.remove() };

/** The stylesheet at `from` as it is shipped. */
export async function compileStylesheet(from) {
  const plugins = [inlineImports(), customSelectors(), uninherited, dropComments, spreadSubjects];
  return (await postcss(plugins).process(readFileSync(from), { from })).css;
}
