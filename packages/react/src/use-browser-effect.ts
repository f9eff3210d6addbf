import { useEffect, useLayoutEffect } from 'react';

/** `useLayoutEffect`, without React 18's warning on the server, where no effect runs anyway. */
export const useBrowserEffect: typeof useLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
