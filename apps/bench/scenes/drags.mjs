// A drag is the row that the finger lands on, then how far it moves in each leg.

/** Stays where a 300 px header is collapsing, since a header at rest is easy to get right. */
export const DOWN_AND_BACK = [
  [700, -256],
  [400, 232],
  [660, -232],
];

export const REVERSALS = [
  [700, -320],
  [300, 200],
  [600, -240],
  [300, 160],
];

/** One touch, which neither pauses nor lifts. */
export const TURNS = [[700, -320, 200, -240, 160]];
