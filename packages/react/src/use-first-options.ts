import type { CoordinateOptions } from '@scrollwork/dom';
import { useEffect, useRef, useState } from 'react';

declare const process: { env: { NODE_ENV?: string } };

/** Bundlers replace the expression. Without one there is no `process`, and no hot update either. */
function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV === 'development';
  } catch {
    return false;
  }
}

/**
 * The options of the first render, until a dev server replaces the behaviors. A hot update does not reach a worker. So
 * in development their module is loaded on the page too, where an edit renders its importer again with a new module.
 */
export function useFirstOptions(options: CoordinateOptions | undefined): CoordinateOptions | undefined {
  const [first, setFirst] = useState(options);
  const served = useRef<unknown>(undefined);
  useEffect(() => {
    if (!isDevelopment()) return;
    let isLatest = true;
    const compare = (module: { default: unknown }): void => {
      if (!isLatest) return;
      if (served.current && served.current !== module.default) setFirst({ ...options });
      served.current = module.default;
    };
    // The dev server and the worker both report a module that is broken.
    options?.fallback?.().then(compare, () => {});
    return () => {
      isLatest = false;
    };
  }, [options]);
  return first;
}
