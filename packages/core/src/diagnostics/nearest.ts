import { spelling } from '../spelling.js';

/** Whether at most `edits` letters have to be added, dropped, changed or swapped with their neighbour. */
function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const fits = (skipA: number, skipB: number): boolean =>
    isWithinEdits(a.slice(same + skipA), b.slice(same + skipB), edits - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return fits(1, 0) || fits(0, 1) || fits(1, 1) || (isSwap && fits(2, 2));
}

/** One letter makes another word of a short name, as `help` does of `held`. */
const slipsIn = ({ length }: string): number => (length >= 14 ? 2 : length >= 7 ? 1 : 0);

/** The one of `names` that `typed` was probably meant to be. Case and separators never count as slips. */
export function nearest(typed: string, names: readonly string[], slips = slipsIn): string | undefined {
  for (const edits of [0, 1, 2]) {
    const found = names.find(
      (name) => edits <= slips(spelling(name)) && isWithinEdits(spelling(typed), spelling(name), edits),
    );
    if (found) return found;
  }
  return undefined;
}

/** For where `typed` is known to be wrong, so that a bolder guess does no harm. */
export const likeliest = (typed: string, names: readonly string[]): string | undefined =>
  nearest(typed, names, ({ length }) => (length >= 7 ? 2 : length >= 4 ? 1 : 0));
