import { planLayers } from '@scrollwork/core/shared';
import { focusedIn } from '../helpers/focus.js';
import { CloseRequests } from './close-requests.js';
import { InertPage } from './inert-page.js';
import type { Layer } from './layer.js';

const stacks = new WeakMap<Document, LayerStack>();

/** The one stack of a document, which all its coordinators share. */
export function layersOf(document: Document): LayerStack {
  const stack = stacks.get(document) ?? new LayerStack(document);
  stacks.set(document, stack);
  return stack;
}

/** The layers that are open, in the order in which they opened. It decides how each is shown, and what is inert. */
export class LayerStack {
  /** From the bottom up. */
  #layers: readonly Layer[] = [];
  /** Those that we have put in the browser's top layer, in its order. */
  #inTopLayer: readonly Layer[] = [];
  readonly #inertPage = new InertPage();
  readonly #listeners = new Set<() => void>();
  /** The document is listened to for as long as it has any layers, open or not. */
  #shared: { readonly requests: CloseRequests; readonly life: AbortController; users: number } | undefined;

  constructor(readonly document: Document) {}

  get layers(): readonly Layer[] {
    return this.#layers;
  }

  get elements(): HTMLElement[] {
    return this.#layers.map(({ element }) => element);
  }

  get topModal(): Layer | undefined {
    return this.#layers.findLast(({ state }) => state.isModal);
  }

  /** Calls `listener` whenever a layer has opened, closed or changed. */
  onChange(listener: () => void, signal: AbortSignal): void {
    this.#listeners.add(listener);
    signal.addEventListener('abort', () => this.#listeners.delete(listener));
  }

  /** For a new layer, which lasts until `signal` aborts. */
  join(signal: AbortSignal): CloseRequests {
    const life = this.#shared?.life ?? new AbortController();
    const shared = this.#shared ?? { requests: new CloseRequests(this, life.signal), life, users: 0 };
    this.#shared = shared;
    shared.users++;
    signal.addEventListener('abort', () => {
      if (--shared.users > 0) return;
      life.abort();
      this.#shared = undefined;
    });
    return shared.requests;
  }

  /** Puts a layer on top. One that nobody opened, but that `isPartOfPage` from the start, goes where its stylesheet says. */
  put(layer: Layer): void {
    const others = this.#layers.filter((each) => each !== layer);
    const { isPartOfPage, ownLevel } = layer.state;
    const over = isPartOfPage ? others.findIndex(({ state }) => !state.isPartOfPage || state.ownLevel > ownLevel) : -1;
    this.#layers = over < 0 ? [...others, layer] : others.toSpliced(over, 0, layer);
    this.arrange();
  }

  remove(layer: Layer): void {
    this.#layers = this.#layers.filter((each) => each !== layer);
    this.arrange();
  }

  /** After a layer has closed and given the focus back, which fails if another has opened meanwhile. */
  focusTop(): void {
    const { topModal, document } = this;
    const waiting = this.#layers.findLast(({ wantsFocus }) => wantsFocus);
    (waiting ?? (focusedIn(document.body) ? undefined : topModal))?.focus();
  }

  /** Brings the page into line with the layers as they now are. */
  arrange(): void {
    const layers = this.#layers;
    const plans = planLayers(
      layers.map(({ state, canBeNative }) => ({ ...state, canBeNative })),
      layers.map(({ plan }) => plan),
    );
    const natives = layers.filter((_, index) => plans[index]?.modality === 'native');
    // One that the page has opened with `showModal()` is on top already.
    const standing = [...new Set([...this.#inTopLayer, ...natives])].filter((layer) => natives.includes(layer));
    const firstMisplaced = natives.findIndex((layer, index) => layer !== standing[index] || !layer.isInTopLayer);
    this.#inTopLayer = natives;

    layers.forEach((layer, index) => {
      layer.follow(plans[index]);
    });
    const emulated = layers.findLastIndex(({ plan }) => plan?.modality === 'emulated');
    const behind = [...(layers[emulated]?.beside ?? []), ...this.elements.slice(0, Math.max(0, emulated))];
    this.#inertPage.set(behind, this.elements.slice(emulated));
    // Last, since the browser moves the focus in, and the page's listeners may do anything then.
    for (const layer of firstMisplaced < 0 ? [] : natives.slice(firstMisplaced)) layer.enterTopLayer();

    this.#shared?.requests.watchBack();
    for (const listener of this.#listeners) listener();
  }
}
