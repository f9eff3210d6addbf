import type { Edges } from '../geometry.js';
import type { Manifest, Measured, MeasuredNode, PartReading, ViewId } from '../protocol.js';
import { kebabCase, spelling } from '../spelling.js';

/** Stands in for an element and for what the page would measure of it. */
export interface ElementSpec {
  /** For `data-anchor`, and to find it in the harness. */
  id?: string;
  behavior?: string;
  /** Defaults to `div`. */
  tag?: string;
  /** `data-*` attributes, such as `{ scrollFlags: 'scroll snap' }`. */
  options?: Record<string, string | number | boolean>;
  x?: number;
  /** Headers, the scrolling view and parts go below the one before them unless this is given. */
  y?: number;
  /** Defaults to the owner's width. */
  width?: number;
  /** Defaults to the sum of its parts' heights. */
  height?: number;
  minHeight?: number;
  margin?: number | Partial<Edges>;
  css?: Record<string, string>;
  text?: string;
  /** Keyed as in the behavior's `parts`. */
  parts?: Record<string, ElementSpec[]>;
}

function edgesOf(margin: ElementSpec['margin'] = 0): Edges {
  const all = typeof margin === 'number' ? margin : 0;
  return { top: all, right: all, bottom: all, left: all, ...(typeof margin === 'object' && margin) };
}

/** Turns specs into measurements, with a layout just good enough to stack boxes. */
export class SpecMeasurer {
  readonly named = new Map<string, Measured>();
  #ids = new WeakMap<ElementSpec, ViewId>();
  #lastId = 0;

  constructor(private readonly manifest: Manifest) {}

  measure(specs: readonly ElementSpec[], width: number, height: number): MeasuredNode[] {
    this.named.clear();
    let flow = 0;
    const nodes = specs.map((spec): MeasuredNode => {
      const reading = this.manifest[spelling(spec.behavior ?? '')];
      const inFlow = reading !== undefined && (reading.role === 'header' || reading.role === 'content');
      const sized = this.#measure(spec, reading, width, inFlow ? flow : 0);
      if (reading?.role === 'content') sized.box.height = spec.height ?? height;
      if (inFlow) flow = sized.box.y + sized.box.height;
      return { ...sized, elementId: spec.id, tag: spec.tag ?? 'div', behavior: spec.behavior };
    });
    const roleOf = ({ behavior = '' }: MeasuredNode): string | undefined => this.manifest[spelling(behavior)]?.role;
    const content = nodes.find((node) => roleOf(node) === 'content');
    for (const node of nodes) {
      if (content && roleOf(node) === 'inline')
        node.site = { within: content.id, scrolls: true, box: { ...node.box, y: node.box.y - content.box.y } };
      const target = this.named.get(node.attributes.anchor?.replace(/^#/, '') ?? '');
      if (!target) continue;
      const { id, label, box } = target;
      node.anchor = { id, label, within: id, scrolls: true, box: { ...box, x: 0, y: 0 } };
    }
    return nodes;
  }

  #measure(spec: ElementSpec, reading: PartReading | undefined, ownerWidth: number, flow: number): Measured {
    const id = this.#ids.get(spec) ?? ++this.#lastId;
    this.#ids.set(spec, id);
    const margin = edgesOf(spec.margin);
    const width = spec.width ?? ownerWidth;
    let tallest = 0;
    const parts = Object.entries(spec.parts ?? {}).map(([name, specs]) => {
      let bottom = 0;
      const measured = specs.map((each) => {
        const part = this.#measure(each, reading?.parts?.[name], width, bottom);
        bottom = part.box.y + part.box.height + part.margin.bottom;
        return part;
      });
      tallest = Math.max(tallest, bottom);
      return [name, measured] as const;
    });
    const attributes = Object.entries(spec.options ?? {}).map(
      ([name, value]) => [kebabCase(name), String(value)] as const,
    );
    const measured: Measured = {
      id,
      label: spec.id ? `<div#${spec.id}>` : '<div>',
      attributes: Object.fromEntries(attributes),
      box: { x: spec.x ?? margin.left, y: spec.y ?? flow + margin.top, width, height: spec.height ?? tallest },
      margin,
      minHeight: spec.minHeight,
      css: spec.css,
      text: spec.text,
      parts: Object.fromEntries(parts),
    };
    if (spec.id) this.named.set(spec.id, measured);
    return measured;
  }
}
