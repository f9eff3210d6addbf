// What the scenes' markup, the peers' scripts and the rules agree on, in px.

export const TOOLBAR = 56;
export const HEADER = 300;
export const HEADER_RANGE = HEADER - TOOLBAR;
export const CROWD_HEADER = 600;
export const CROWD_RANGE = CROWD_HEADER - TOOLBAR;
export const SHEET_PEEK = 200;
export const BOTTOM_BAR = 64;
/** The share of the header's travel by which the badge rises. */
export const BADGE_SPEED = 0.75;

/** The avatar's whole flight. Upward it goes with the square of the progress. */
export const FLIGHT = { x: -150, y: -172, scale: 36 / 80 };

export const avatarAt = (progress) =>
  `translate(${FLIGHT.x * progress}px, ${FLIGHT.y * progress ** 2}px) scale(${1 + (FLIGHT.scale - 1) * progress})`;
