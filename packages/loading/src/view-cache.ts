import { createPart } from './elements.js';
import { attempt, cleanUp, createView, fail } from './errors.js';
import type { Restore } from './remember.js';
import type { Adapter, ViewContext } from './types.js';
import { isTableSection, paneInPlace } from './wrap.js';

/** A registered type, or the adapter of a header or footer that has none. */
export type ViewKey = PropertyKey | Adapter;

/** A created view. Its pane takes our attributes, so that the view itself is never edited. */
export interface Holder {
  readonly pane: HTMLElement;
  view: HTMLElement;
  adapter: Adapter;
  data?: unknown;
  /** Gives back the focus that the view had when it was last replaced. */
  restoreFocus?: Restore | undefined;
}

/** Creates each view once, binds it and lets it go. */
export interface ViewCache {
  /** The holder for a key, created if need be and bound if there is data. */
  get(key: ViewKey, data?: unknown): Holder;
  /** Sets a type's adapter. A view made by the previous one is replaced where it stands. */
  register(type: PropertyKey, adapter: Adapter): void;
  /** Throws away every view whose key passes the test. */
  release(test: (key: ViewKey) => boolean): void;
}

/** A key as error messages write it. */
export function nameOf(key: ViewKey): string {
  return typeof key === 'object' ? 'a header or footer' : `"${String(key)}"`;
}

/** The views of one helper. */
export function createViewCache(
  content: HTMLElement,
  context: ViewContext,
  adapters: Map<PropertyKey, Adapter>,
): ViewCache {
  const holders = new Map<ViewKey, Holder>();
  const { document } = context;
  const inTable = isTableSection(content);
  const destroy = (holder: Holder): void => cleanUp(() => holder.adapter.onDestroyView?.(holder.view));

  function bind(key: ViewKey, holder: Holder, data: unknown): void {
    if (data === undefined) return;
    attempt(content, `onBindView for ${nameOf(key)}`, () => holder.adapter.onBindView?.(holder.view, data, context));
    holder.data = data;
  }

  /** A cell as wide as the table. */
  function cellAround(view: HTMLElement): HTMLElement {
    const cell = createPart(document, 'td', 'cell', view);
    const cells = content.parentNode?.querySelector('tr')?.cells ?? [];
    cell.colSpan = [...cells].reduce((sum, { colSpan }) => sum + colSpan, 0);
    return cell;
  }

  function create(key: ViewKey, adapter: Adapter, pane: HTMLElement, data: unknown): Holder {
    const who = `onCreateView for ${nameOf(key)}`;
    const view = key === 'content' ? content : createView(content, who, () => adapter.onCreateView(context));
    const holder = { adapter, view, pane };
    try {
      bind(key, holder, data);
    } catch (error) {
      destroy(holder);
      throw error;
    }
    if (key !== 'content') pane.replaceChildren(inTable ? cellAround(view) : view);
    return holder;
  }

  return {
    get(key, data) {
      let holder = holders.get(key);
      if (holder) {
        bind(key, holder, data);
      } else {
        const adapter = typeof key === 'object' ? key : adapters.get(key);
        if (!adapter) fail(content, `${nameOf(key)} is not registered. Call register(type, adapter).`);
        const pane =
          (key === 'content' && paneInPlace(content)) || createPart(document, inTable ? 'tr' : 'div', 'pane');
        holder = create(key, adapter, pane, data);
        holders.set(key, holder);
      }
      return holder;
    },

    register(type, adapter) {
      const method = type === 'content' ? 'onBindView' : 'onCreateView';
      if (!adapter?.[method]) fail(content, `the adapter for ${nameOf(type)} needs ${method}.`);
      const holder = holders.get(type);
      if (holder && holder.adapter !== adapter) {
        const successor = create(type, adapter, holder.pane, holder.data);
        destroy(holder);
        Object.assign(holder, successor);
      }
      adapters.set(type, adapter);
    },

    release(test) {
      for (const [key, holder] of holders) {
        if (!test(key)) continue;
        holders.delete(key);
        destroy(holder);
        if (key !== 'content') holder.pane.remove();
      }
    },
  };
}
