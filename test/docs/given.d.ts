// What the fragments in deployment.md and loading.md leave to the reader's app, or to an import further up the page.

declare const coordinate: typeof import('@scrollwork/dom').coordinate;
declare const LoadingHelper: typeof import('@scrollwork/loading').LoadingHelper;
declare const setIndicatorWorker: typeof import('@scrollwork/loading').setIndicatorWorker;
declare const setToolbar: typeof import('@scrollwork/loading').setToolbar;

declare const helper: import('@scrollwork/loading').LoadingHelper;
declare const root: HTMLElement;
declare const content: HTMLElement;
declare const list: HTMLElement;
declare const messageBox: import('@scrollwork/loading').Adapter;
declare const searchBar: import('@scrollwork/loading').Adapter;
declare const policy: { createScriptURL(url: string): string };
declare function fetchMessages(signal: AbortSignal): Promise<string[]>;
declare function toRow(message: string): HTMLElement;
declare function renderFrame(): HTMLElement;
declare function mute(): void;
declare function onSearch(query: string): void;
declare function startClock(view: HTMLElement): number;

declare module '*/behaviors.js' {
  const served: ReturnType<typeof import('@scrollwork/core').serve>;
  export default served;
}
