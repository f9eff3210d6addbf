/** A combinator or comma with nothing on one side, a class or id that is not a valid name, or one of jQuery's own. */
const BROKEN =
  /(^|[,>+~])\s*([,>+~]|$)|[.#](?![a-z_\u0080-\uffff-])|(^|[\s,>+~])\d|[()[\]{}"';<=@!$%/]|:(?![\w:-])|:(first|last|even|odd|eq|gt|lt|contains|visible|hidden|selected|input|button)(?![\w-])/i;

/** A worker has no CSS parser. This knows the usual ways to get a selector wrong, and passes every right one. */
export function isSelector(text: unknown): text is string {
  if (typeof text !== 'string') return false;
  let outline = text.replace(/\\([\da-f]{1,6}\s?|.)|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|\/\*.*?\*\//gis, 'x');
  for (let before = ''; before !== outline; ) {
    before = outline;
    outline = outline.replace(/\[[^[\]]*\]|\([^()]*\)/g, '.x');
  }
  return !BROKEN.test(outline);
}

const USUAL_PSEUDO_CLASSES = /:(scope|not|is|has|(first|last|nth)-child)(?![\w-])/g;

/** Only the page can tell whether other pseudo-classes exist. Inside `:is()`, one that does not matches nothing, and throws nothing. */
export function forgiving(selector: string): string {
  return selector.replace(USUAL_PSEUDO_CLASSES, '').includes(':') ? `:is(${selector})` : selector;
}
