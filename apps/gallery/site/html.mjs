class Html extends String {}

/** Marks text as markup, so that `html` leaves it as it is. */
export const raw = (markup) => new Html(markup);

function render(value) {
  if (Array.isArray(value)) return value.map(render).join('');
  if (value instanceof Html) return value;
  return String(value ?? '').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template that escapes its values and joins arrays. */
export const html = (strings, ...values) => raw(String.raw({ raw: strings }, ...values.map(render)));
