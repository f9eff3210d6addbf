import postcss from 'postcss';
import { expect, test } from 'vitest';
import { quickenSelectors } from '../scripts/css/quicken-selectors.mjs';

const quicken = (selector) => postcss([quickenSelectors]).process(`${selector}{}`).root.first.selectors;

const BAR = '[data-layout-behavior=bar]';

test.each([
  ['leaves what a browser files under its last step', ':where([a] > .b)', [':where([a]>.b)']],
  ['takes off needless brackets', ':is(:is([a]) > :is(.b)):is([c])', ['[a]>.b[c]']],
  ['but not where a tag or a step would mean something else', '.a:is(b) > :is(.c .d)', ['.a:is(b)>:is(.c .d)']],
  ['writes out a list in the last step', ':where([a], .b)::after', [':where([a])::after', ':where(.b)::after']],
  ['names an ancestor in front', ':where([a] > * > *)', [':where([a])>*>:where([a]>*>*)']],
  ['the rarest one', `:where([a] ${BAR} > *)`, [`:where([a]) *>:where([a] ${BAR}>*)`]],
  ['and never a sibling, or what must be absent', ':where(:not([a]) > [b] ~ *)', [':where(:not([a])>[b]~*)']],
  ['tests the parent before the element', ':where([a] > :has(.b))', [':where([a])>:where([a]>*):where(:has(.b))']],
  [
    'keeps together the entries that cannot be ruled out',
    `:where(:is(${BAR}, [a], [data-coordinator]) > *)`,
    [':where([a])>:where([a]>*)', `:where(:is(${BAR},[data-coordinator])>*)`],
  ],
])('the build %s', (_name, selector, expected) => expect(quicken(selector)).toEqual(expected));
