// The specs that real fingers run. They have a phase of their own, since a finger does not wait for a busy machine.
import { ON_TOUCH_SCREEN, WITH_FIREFOX_TIMELINES } from './plan.js';
import automated from './playwright.config.js';
import { findOnTouchScreen } from './support/browsers.js';

export const TOUCH_PROJECTS = {
  chromium: { engine: 'chromium' },
  firefox: { engine: 'firefox' },
  // Firefox has ScrollTimeline from version 159, and its ESR has an early form of it behind a preference.
  'firefox-timelines': { engine: 'firefox', scrollTimelines: true },
  webkit: { engine: 'webkit' },
};

export default {
  ...automated,
  workers: 2,
  // The first test of each worker also starts a screen and a browser.
  timeout: 120_000,
  projects: Object.entries(TOUCH_PROJECTS)
    .filter(([, { engine }]) => findOnTouchScreen(engine))
    .map(([name, variant]) => ({
      name,
      testMatch: variant.scrollTimelines ? WITH_FIREFOX_TIMELINES : ON_TOUCH_SCREEN,
      use: { installed: { ...findOnTouchScreen(variant.engine), ...variant, touchScreen: true } },
    })),
};
