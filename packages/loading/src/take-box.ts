import { windowOf } from './elements.js';

const PLACEMENT = [
  'flex',
  'grid-area',
  'order',
  'align-self',
  'justify-self',
  'margin',
  'float',
  'clear',
  'vertical-align',
];
const POSITION = ['position', 'top', 'right', 'bottom', 'left', 'z-index'];
const UNSET = /^(0 1 auto|0px|auto|none)$/;
const AXES = { width: ['left', 'right'], height: ['top', 'bottom'] };

/**
 * Gives the wrapper the content's place and size in its parent, as Android hands over layout parameters.
 * The stylesheet then makes the content fill what the decor leaves of it. Where the wrapper `standsIn` for it in a
 * coordinator, that has its say in whatever the content leaves open. `size` is the content's from before it was hidden.
 */
export function takeBox(
  wrapper: HTMLElement,
  pane: HTMLElement,
  content: HTMLElement,
  standsIn: boolean,
  size: DOMRect | undefined,
): void {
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
  // Inside a box of ours its `display` is no longer its own.
  if (!wrapper.hasAttribute('data-boxed')) wrapper.toggleAttribute('data-inline', /inline/.test(read('display')));
  const hugs = wrapper.hasAttribute('data-inline') || /left|right|inline/.test(read('float'));
  for (const [axis, sides] of Object.entries(AXES)) {
    const edges = sides
      .map((side) => ` + ${read(`padding-${side}`)} + ${style.getPropertyValue(`border-${side}-width`)}`)
      .join('');
    for (const name of [axis, `min-${axis}`, `max-${axis}`]) {
      const value = read(name);
      const isInner = read('box-sizing') === 'content-box' && /[1-9]/.test(value);
      box[name] = isInner ? `calc(${value}${edges})` : value;
    }
    // A scroller may shrink below its content in a flex or grid parent, and so must whatever stands in for it.
    if (/auto|scroll|hidden/.test(read('overflow-y')) && read(`min-${axis}`) === 'auto') box[`min-${axis}`] = '0';
    // A box that is as large as what is in it would push its neighbours about.
    if (hugs && size?.width && box[axis] === 'auto') box[axis] = `${size[axis as keyof typeof AXES]}px`;
  }

  for (const [name, value] of Object.entries(box))
    wrapper.style.setProperty(name, standsIn && UNSET.test(value) ? '' : value);
  pane.dataset.fill = '';
  // On the content itself, because a rule for any child of the pane would restyle all that is in the content.
  content.dataset.loadingFill = position;
  pane.hidden = wasHidden;
}
