import { defineBehavior } from '../../behavior/define-behavior.js';

/** Sticks below whatever the app bar shows. Layout does that, by the rules in `sticking.ts`, so the engine has no part. */
export const sticky = defineBehavior({ name: 'sticky', role: 'inline', lazy: true });
