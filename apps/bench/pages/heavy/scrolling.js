// The same on both pages. It stays below where the app bar has collapsed, so that only the bottom bar moves.
import { frames } from './wait.js';

export const scrollDown = () => scrollTo(0, 800);
export const scrollUp = () => scrollTo(0, 600);

export async function scrollPastTheBar() {
  scrollDown();
  await frames(3);
  scrollUp();
}
