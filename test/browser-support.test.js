// The shipped files against the oldest browsers that docs/browsers.md names.
import { readdirSync, readFileSync } from 'node:fs';
import doiuse from 'doiuse';
import { transformSync } from 'esbuild';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { packages, root } from '../scripts/workspace.mjs';

const OLDEST = { chrome: '120', firefox: '121', safari: '16.4' };

const shipped = (extension) =>
  packages.flatMap(({ folder }) =>
    readdirSync(`${root}${folder}/dist`, { recursive: true })
      .filter((name) => name.endsWith(extension))
      .map((name) => `${folder}/dist/${name}`),
  );

/** What a browser may lack and only lose a nicety by. */
const OPTIONAL = [
  'css3-attr',
  'css-content-visibility',
  'css-overflow-anchor',
  // Listed as missing from Safari on a Mac, which has no touch screen.
  'css-touch-action',
];

async function lackingIn(css) {
  const lacking = new Set();
  const browsers = Object.entries(OLDEST).map((entry) => entry.join(' '));
  const onFeatureUsage = ({ feature, featureData }) => featureData.missing && lacking.add(feature);
  await postcss(doiuse({ browsers, ignore: OPTIONAL, onFeatureUsage })).process(css, { from: undefined });
  return [...lacking];
}

const isRewritten = (code) => {
  const target = Object.entries(OLDEST).map((entry) => entry.join(''));
  return transformSync(code, { target }).code !== transformSync(code).code;
};

test('the stylesheets need nothing that those browsers lack', async () => {
  for (const file of shipped('.css')) expect(await lackingIn(readFileSync(root + file, 'utf8')), file).toEqual([]);
  expect(await lackingIn('a { zoom: 2 }')).not.toEqual([]);
});

test('the scripts have no syntax that would need rewriting for them', () => {
  expect(shipped('.js').filter((file) => isRewritten(readFileSync(root + file, 'utf8')))).toEqual([]);
  expect(isRewritten('/a/v')).toBe(true);
});
