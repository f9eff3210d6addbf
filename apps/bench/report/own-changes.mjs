// The target for what an app does to its own page.

const SHARE = 0.1;
const FLOOR_MS = 1;

export const UNNOTICED = `within ${SHARE * 100}% or ${FLOOR_MS} ms`;

export const isUnnoticed = (withUs, without) =>
  withUs.median - without.median <= Math.max(FLOOR_MS, SHARE * without.median);
