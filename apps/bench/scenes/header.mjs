// One collapsing header with six things to watch, each with a marker in its own column of the screen.
import { collapsing } from '../drift.mjs';
import { BADGE_SPEED, BOTTOM_BAR, FLIGHT, HEADER, HEADER_RANGE, TOOLBAR } from '../pages/dimensions.js';
import { DOWN_AND_BACK } from './drags.mjs';
import { bar, fixedBar, marker, view } from './markup.mjs';

const barMarker = marker('bottom: 0; left: 16px; width: 8px; height: 4px');
const pictureMarker = marker('top: 170px; left: 56px; width: 8px; height: 4px');
const buttonMarker = marker('top: 0; left: 96px; width: 8px; height: 4px');
// Above the bar, so that it stays on screen when the bar has left.
const bottomMarker = marker('top: -8px; left: 136px; width: 8px; height: 4px');
const badgeMarker = marker('top: 0; left: 16px; width: 8px; height: 4px');
// Wide, so that it crosses its column wherever the avatar flies.
const avatarMarker = marker('top: 50%; left: -200px; width: 280px; height: 12px');

const BUTTON = 'width: 56px; height: 56px';
const BADGE = 'top: 400px; left: 160px; width: 40px; height: 40px';
const AVATAR = 'top: 160px; left: 410px; width: 80px; height: 80px';

const movesBy =
  (distance, power = 1) =>
  (...step) =>
    (collapsing(HEADER_RANGE)(...step) / HEADER_RANGE) ** power * distance;

export const header = {
  body: `${bar(`<div data-scroll-flags="scroll exitUntilCollapsed" style="height: ${HEADER}px; min-height: ${TOOLBAR}px">
      <div data-collapse-mode="parallax">${pictureMarker}</div>${barMarker}</div>`)}${view()}
    <div data-anchor="bar" data-anchor-gravity="bottom start" style="${BUTTON}">${buttonMarker}</div>
    <div data-layout-behavior="flight" style="${AVATAR}">${avatarMarker}</div>
    <div data-layout-behavior="follower" data-speed="${BADGE_SPEED}" style="${BADGE}">${badgeMarker}</div>
    <nav data-layout-behavior="hide-with-app-bar" style="height: ${BOTTOM_BAR}px">${bottomMarker}</nav>`,
  worker: '/apps/bench/pages/header-worker.js',
  peerBody: `${fixedBar(HEADER, `<div id="picture" class="moved" style="position: absolute; inset: 0">${pictureMarker}</div>${barMarker}`)}
    <div id="button" class="moved" style="top: ${HEADER - 28}px; ${BUTTON}">${buttonMarker}</div>
    <div id="avatar" class="moved" style="${AVATAR}">${avatarMarker}</div>
    <div id="badge" class="moved" style="${BADGE}">${badgeMarker}</div>
    <nav id="bottom" class="moved" style="inset: auto 0 0; height: ${BOTTOM_BAR}px">${bottomMarker}</nav>`,
  peerStart: 'header',
  drags: DOWN_AND_BACK,
  watched: {
    collapse: { column: 20, rule: movesBy(HEADER_RANGE), target: 0.95 },
    parallax: { column: 60, rule: movesBy(HEADER_RANGE / 2), target: 0.95 },
    anchor: { column: 100, rule: movesBy(HEADER_RANGE), target: 0.95 },
    '`hide-with-app-bar`': { column: 140, rule: movesBy(-BOTTOM_BAR), target: 0.95 },
    'a user’s straight ramp': { column: 180, rule: movesBy(HEADER_RANGE * BADGE_SPEED), target: 0.95 },
    'a user’s curved path': { column: 280, rule: movesBy(-FLIGHT.y, 2), target: 0.95 },
  },
};
