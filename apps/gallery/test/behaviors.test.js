// Their warnings would come from the worker, whose console the browser tests do not hear.
import { expect, test, vi } from 'vitest';

test("the gallery's behaviors are served without a warning", async () => {
  const warn = vi.spyOn(console, 'warn');
  const { default: served } = await import('../behaviors/worker.js');
  expect(served.host.manifest()).toHaveProperty('rating');
  expect(warn).not.toHaveBeenCalled();
});
