// The options that a demo has changed since it started, for its listing to show. They are in the tab's storage because
// the listing is another page: the one around the demo's frame or, on a phone, the next one.

/** A demo and its listing have the same file name. */
const KEY = `gallery:options:${location.pathname.split('/').at(-1)}`;

/** `{ [element's id]: { [attribute]: value } }`. An attribute that was removed is null. */
export const readChanges = () => JSON.parse(sessionStorage.getItem(KEY)) ?? {};

export const forgetChanges = () => sessionStorage.removeItem(KEY);

export function noteChange(element, option) {
  if (!element.id) return;
  const attribute = `data-${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  const changes = readChanges();
  changes[element.id] = { ...changes[element.id], [attribute]: element.getAttribute(attribute) };
  sessionStorage.setItem(KEY, JSON.stringify(changes));
}
