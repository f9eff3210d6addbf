import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isDoublePress, planLayers } from '../src/layers.ts';

const BOTTOM = { isModal: false, canBeNative: false, isLeaving: false, ownLevel: 30 };
const SIDE = { ...BOTTOM, ownLevel: 32 };
const MODAL = { ...BOTTOM, isModal: true };
const DIALOG = { ...MODAL, canBeNative: true };
const plan = (layers, before = []) => planLayers(layers, before).map(({ modality, level }) => `${modality} ${level}`);

test("layers keep their stylesheet's level until the order in which they opened needs another", () => {
  expect(plan([BOTTOM, SIDE])).toEqual(['none 30', 'none 32']);
  expect(plan([SIDE, BOTTOM, MODAL, SIDE])).toEqual(['none 32', 'none 34', 'emulated 40', 'none 41']);
});

test('a dialog leaves the top layer while something outside that lies over it, unless it is closing anyway', () => {
  expect(plan([MODAL, DIALOG, DIALOG])).toEqual(['emulated 40', 'native 41', 'native 42']);
  expect(plan([DIALOG, MODAL, DIALOG])).toEqual(['emulated 40', 'emulated 41', 'native 42']);
  expect(plan([{ ...DIALOG, isLeaving: true }, MODAL], planLayers([DIALOG], []))).toEqual(['native 40', 'emulated 41']);
});

test('no layer lies under an earlier one, or over a snackbar', () => {
  const holds = (layers) => {
    const plans = planLayers(layers, []);
    const heights = plans.map(({ modality, level }) => (modality === 'native' ? 1000 : level));
    expect(heights).toEqual(heights.toSorted((a, b) => a - b));
    expect(plans.every(({ level }) => level < 49)).toBe(true);
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(BOTTOM, SIDE, MODAL, DIALOG), { maxLength: 14 }), holds), {
    seed: 21,
  });
});

test('two presses are a double one if they are close in both time and place', () => {
  const follows = (x, time) => isDoublePress({ x: 0, y: 0, time: 0 }, { x, y: 0, time });
  expect([follows(10, 200), follows(10, 600), follows(80, 200)]).toEqual([true, false, false]);
});
