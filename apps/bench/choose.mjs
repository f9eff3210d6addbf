/**
 * For `--only`. `choose(names)` gives the names that hold one of `words`, or all of them if none does, so that a word
 * narrows only the list that it is about. `unused()` gives the words that have matched nothing.
 */
export function chooser(words) {
  const used = new Set();
  return {
    choose(names) {
      const matching = words.filter((word) => names.some((name) => name.includes(word)));
      for (const word of matching) used.add(word);
      return matching.length > 0 ? names.filter((name) => matching.some((word) => name.includes(word))) : names;
    },
    unused: () => words.filter((word) => !used.has(word)),
  };
}
