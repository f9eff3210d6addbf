export type { ElementSpec } from './testing/element-spec.js';
export { createHarness, type Harness, type HarnessSetup } from './testing/harness.js';
