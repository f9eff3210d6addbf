// A selector can make a browser search or restyle a whole page whenever an attribute changes anywhere on it.
import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import parser from 'postcss-selector-parser';
import { expect, test } from 'vitest';
import { root } from '../scripts/workspace.mjs';

const SHEETS = [
  'dom/dist/style.css',
  'dom/dist/theme.css',
  'dom/dist/shadcn.css',
  'loading/dist/style.css',
  'loading/dist/scrolling.css',
];

/** Attributes that pages, or we, toggle on big containers. */
const CHANGING =
  /^(inert|hidden|open|aria-.*|data-(state|overlapping|lifted|armed|selected|fill)|data-scrollwork-(?!as-|header$|overlaps$|see-through$).*)$/;

const enclosing = (node) => (node.parent ? [node, ...enclosing(node.parent)] : []);
const isInHas = (node) => enclosing(node.parent).some(({ value }) => value === ':has');

/** Whether a combinator follows it, so that it says something about another element than the one that is styled. */
const isContext = (node) =>
  enclosing(node).some(
    (level) =>
      level.parent.type === 'selector' &&
      level.parent.nodes.slice(level.parent.index(level) + 1).some(({ type }) => type === 'combinator'),
  );

function faultsIn(css) {
  const faults = [];
  postcss.parse(css).walkRules((rule) => {
    // A fallback is for Firefox and WebKit, which take `> *` to mean the children alone.
    if (rule.parent.name === 'keyframes' || /^not ?\(/.test(rule.parent.params)) return;
    parser()
      .astSync(rule.selector)
      .walk((node) => {
        const isHas = node.type === 'pseudo' && node.value === ':has';
        const changes = node.type === 'attribute' && CHANGING.test(node.attribute) && !isInHas(node);
        // Nothing before it narrows the elements that it is tried on.
        const isOpenEnded =
          isHas &&
          enclosing(node).every(
            (level) => level.type === 'selector' || !level.prev() || level.prev().type === 'combinator',
          );
        if (((isHas || changes) && isContext(node)) || isOpenEnded) faults.push(rule.selector);
      });
  });
  return faults;
}

test.each(SHEETS)('%s tests what changes only on the element that it styles', (sheet) => {
  expect(faultsIn(readFileSync(`${root}packages/${sheet}`, 'utf8'))).toEqual([]);
});

test.each(['.a > :has(> .b) > *', '.a :has(.b)', '[data-state] > *', ':where(.a:not([inert]) .b)'])(
  'and %s would be refused',
  (selector) => expect(faultsIn(`${selector} {}`)).not.toEqual([]),
);

// A behavior's name is the exception: one can be part of another, and the script marks what such a selector misses.
test.each(SHEETS)('%s matches no option by whole words, which a pasted no-break space defeats', (sheet) => {
  const css = readFileSync(`${root}packages/${sheet}`, 'utf8');
  expect(css.match(/\[data-(?!layout-behavior|scrollwork-)[\w-]+~=[^\]]*\]/g)).toBeNull();
});
