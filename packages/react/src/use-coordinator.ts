import type { Coordinator } from '@scrollwork/dom';
import { useRunning, useStore } from './coordinator-store.js';

/** The nearest layout's coordinator. It is null on the server, and until the layout has mounted. */
export function useCoordinator(): Coordinator | null {
  return useRunning(useStore('useCoordinator()'));
}
