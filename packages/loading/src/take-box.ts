import { windowOf } from './elements.js';

const PLACEMENT = ['flex', 'grid-area', 'order', 'align-self', 'justify-self', 'margin'];
const POSITION = ['position', 'top', 'right', 'bottom', 'left', 'z-index'];
const AXES = { width: ['left', 'right'], height: ['top', 'bottom'] };

/**
 * Gives the wrapper the content's place and size in its parent, as Android hands over layout parameters.
 * The stylesheet then makes the content fill what the decor leaves of it.
 */
export function takeBox(wrapper: HTMLElement, pane: HTMLElement, content: HTMLElement): void {
  const wasHidden = pane.hidden;
  // getComputedStyle turns `auto` and percentages into pixels, except for an element that is not rendered.
  const map = content.computedStyleMap?.();
  if (!map) pane.hidden = true;
  delete content.dataset.loadingFill;
  const style = windowOf(content).getComputedStyle(content);
  const read = (name: string): string => `${map?.get(name) ?? style.getPropertyValue(name)}`;

  const position = read('position');
  const isPositioned = /absolute|fixed|sticky/.test(position);
  const box: Record<string, string> = {};
  for (const name of PLACEMENT) box[name] = read(name);
  for (const name of POSITION) box[name] = isPositioned ? read(name) : '';
  for (const [size, sides] of Object.entries(AXES)) {
    const edges = sides
      .map((side) => ` + ${read(`padding-${side}`)} + ${style.getPropertyValue(`border-${side}-width`)}`)
      .join('');
    for (const name of [size, `min-${size}`, `max-${size}`]) {
      const value = read(name);
      const isInner = read('box-sizing') === 'content-box' && /[1-9]/.test(value);
      box[name] = isInner ? `calc(${value}${edges})` : value;
    }
    // A scroller may shrink below its content in a flex or grid parent, and so must whatever stands in for it.
    if (/auto|scroll|hidden/.test(read('overflow-y')) && read(`min-${size}`) === 'auto') box[`min-${size}`] = '0';
  }

  for (const [name, value] of Object.entries(box)) wrapper.style.setProperty(name, value);
  pane.dataset.fill = isPositioned ? 'positioned' : '';
  // On the content itself, because a rule for any child of the pane would restyle all that is in the content.
  content.dataset.loadingFill = position;
  pane.hidden = wasHidden;
}
