import { quickReturn } from '../drift.mjs';
import { TOOLBAR } from '../pages/dimensions.js';
import { REVERSALS, TURNS } from './drags.mjs';
import { bar, fixedBar, marker, view } from './markup.mjs';

const barMarker = marker('bottom: 0; left: 16px; width: 8px; height: 4px');

const toolbarScene = (name, drags) => ({
  body: bar(`<div data-scroll-flags="scroll enterAlways" style="height: ${TOOLBAR}px">${barMarker}</div>`) + view(),
  peerBody: fixedBar(TOOLBAR, barMarker),
  peerStart: 'quickReturn',
  drags,
  watched: { [name]: { column: 20, rule: quickReturn(TOOLBAR), leavesScreen: true, target: 0.97 } },
});

export const reversals = toolbarScene('quick return', REVERSALS);
export const turns = toolbarScene('quick return, no pause', TURNS);
