import { expect, test } from 'vitest';
import { STOCK_BEHAVIORS } from '../src/features/stock.ts';
import { option } from '../src/index.ts';

const flags = option.flags(['scroll', 'enterAlways']);

test.each([
  [option.length(), ['64', '64px', '64dp', '64 DP', '+64', '64.0', '64,0', '6.4e1'], 64],
  [option.number(), ['0.5', '0,5', '.5', ',5', '50%', '0,500'], 0.5],
  [option.number(), ['-2', '\u22122'], -2],
  [option.duration(), ['300', '300ms', '0.3s', '0,3 s'], 300],
  [option.boolean(), ['', 'true', 'TRUE'], true],
  [option.boolean(true), ['false', 'False'], false],
  [option.choice(['half-expanded']), ['halfExpanded', 'HALF_EXPANDED', 'half expanded'], 'half-expanded'],
  [
    flags,
    ['scroll enterAlways', 'scroll|enter-always', 'SCROLL, Enter_Always,', 'scroll\u00a0|\nenteralways'],
    ['scroll', 'enterAlways'],
  ],
  [option.list(option.length()), ['16 72', '16dp, 72px', '16|72', '16,72', '16 px, 72 px'], [16, 72]],
])('values are read as people type them (%#)', (kind, texts, value) => {
  for (const text of texts) expect(kind.parse(text), text).toEqual(value);
});

test.each([
  [option.length(), ['', 'NaN', 'Infinity', '1e999', '-1', '4em', '50%', '0x10', '1,000', '1 2', '5constructor']],
  [option.number(0, { min: 0, max: 1 }), ['1.5', '-0.1']],
  [option.list(option.length()), ['16,5 72', '72 16,5', '1,000']],
  [option.boolean(), ['no', '0', 'constructor']],
  [flags, ['scroll;enterAlways', 'enter always']],
])('anything else is refused (%#)', (kind, texts) => {
  for (const text of texts) expect(kind.parse(text), text).toBeUndefined();
});

test('every stock option that takes a length has an axis, so that the page converts CSS lengths for it', () => {
  const optionsIn = ({ options = {}, parts = {} }) => [
    ...Object.entries(options),
    ...Object.values(parts).flatMap(optionsIn),
  ];
  const lengths = STOCK_BEHAVIORS.flatMap(optionsIn).filter(([, { expected }]) => expected.includes('a length'));
  expect(lengths.map(([name]) => name)).toContain('peekHeight');
  expect(lengths.filter(([, { axis }]) => !axis).map(([name]) => name)).toEqual([]);
});
