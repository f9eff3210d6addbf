/** What `enterAlways`, `enter-always` and `ENTER_ALWAYS` have in common. */
export function spelling(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, '');
}

/** `peekHeight` becomes `peek-height`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
