'use client';
import { CoordinatorLayout } from '@scrollwork/react';

// Functions cannot come from a server component, so the options are here.
const options = {
  worker: () => new Worker(new URL('./behaviors.js', import.meta.url), { type: 'module' }),
  fallback: () => import('./behaviors.js'),
};

export function Shell({ children }) {
  return <CoordinatorLayout options={options}>{children}</CoordinatorLayout>;
}
