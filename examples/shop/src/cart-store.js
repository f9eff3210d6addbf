// The cart outlives its route and a reload. Each line is `{ key, id, size, quantity }`.
import { useSyncExternalStore } from 'react';

const listeners = new Set();
let lines = JSON.parse(sessionStorage.getItem('cart') ?? '[]');

function update(next) {
  lines = next;
  sessionStorage.setItem('cart', JSON.stringify(lines));
  for (const listener of listeners) listener();
}

function subscribe(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useCart = () => useSyncExternalStore(subscribe, () => lines);

export function addLine({ id, size, quantity }, position = lines.length) {
  const key = `${id} ${size}`;
  const same = lines.find((line) => line.key === key);
  if (same) update(lines.map((line) => (line === same ? { ...line, quantity: line.quantity + quantity } : line)));
  else update(lines.toSpliced(position, 0, { key, id, size, quantity }));
}

/** Returns the function that puts it back. */
export function removeLine(line) {
  const position = lines.indexOf(line);
  update(lines.filter((each) => each !== line));
  return () => addLine(line, position);
}
