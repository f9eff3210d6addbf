// What is on screen is in the address, so Back, Forward, a reload and a link all work: `#/starred/99994`.
import { useSyncExternalStore } from 'react';
import { FOLDERS, type Folder } from './mail/mailbox';

/** A folder, and what is open over it: the composer, or a message by its id. */
export interface Route {
  readonly folder: Folder;
  readonly open?: 'compose' | number;
}

/** The state of a history entry that we pushed to open something. The entry before it is the bare folder. */
const OVER_FOLDER = 'over-folder';

function routeInAddress(): Route {
  const [, name, open = ''] = location.hash.split('/');
  const folder = FOLDERS.find((each) => each.toLowerCase() === name) ?? 'Inbox';
  if (open === 'compose') return { folder, open };
  return /^-?[1-9]\d*$/.test(open) ? { folder, open: Number(open) } : { folder };
}

const hashOf = ({ folder, open }: Route): string => `#/${folder.toLowerCase()}${open ? `/${open}` : ''}`;

const listeners = new Set<() => void>();
let route = routeInAddress();
/** `history.back()` takes a while, and the route can change again meanwhile. */
let isGoingBack = false;

/** Closing something goes back in the history, so that Back does not open it again. */
function updateAddress(): void {
  const shown = routeInAddress();
  if (isGoingBack || hashOf(shown) === hashOf(route)) return;
  if (!shown.open) history.pushState(route.open ? OVER_FOLDER : null, '', hashOf(route));
  else if (route.open || history.state !== OVER_FOLDER) history.replaceState(history.state, '', hashOf(route));
  else {
    isGoingBack = true;
    history.back();
  }
}

/** Shows a folder, by default the present one, with `open` or else nothing over it. */
export function navigate({ folder = route.folder, open }: Partial<Route>): void {
  route = { folder, open };
  updateAddress();
  for (const listener of listeners) listener();
}

addEventListener('popstate', () => {
  const wanted = isGoingBack ? route : routeInAddress();
  isGoingBack = false;
  navigate(wanted);
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The present route. */
export const useRoute = (): Route => useSyncExternalStore(subscribe, () => route);
