import { labelOf } from '../helpers/label.js';
import { GUTTER, ROW_HEIGHT } from './graph.js';

export interface Panel {
  readonly thread: HTMLElement;
  readonly delta: HTMLElement;
  readonly graph: HTMLElement;
  readonly canvas: HTMLCanvasElement;
}

const STYLE = `
  section {
    position: fixed; z-index: 2147483647; inset: auto 8px 8px auto; display: flex; flex-direction: column; gap: 6px;
    box-sizing: border-box; width: min(380px, 100vw - 16px); max-height: 45vh; padding: 8px 10px; border-radius: 10px;
    background: #16161e; box-shadow: 0 4px 20px rgb(0 0 0 / 0.5); color: #e6e6f0; direction: ltr;
    font: 11px/16px ui-monospace, monospace;
  }
  header { display: flex; gap: 8px; align-items: center }
  header span { flex: 1; color: #b0b0c4 }
  button { width: 24px; height: 24px; border: 0; border-radius: 6px; background: #30303e; color: inherit; cursor: pointer }
  p { margin: 0 }
  .graph { position: relative; overflow: auto; overscroll-behavior: contain }
  svg { position: absolute; width: ${GUTTER}px; fill: none; stroke: #9aa0ff; stroke-width: 1.25 }
  ul { margin: 0; padding: 0 0 0 ${GUTTER}px }
  li { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-content: center; height: ${ROW_HEIGHT}px }
  li > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
  .consumed { color: #ffd479 }
  .lane { grid-column: 1 / -1; color: #ffb077 }
  [data-lane="compositor"] .lane { color: #7fe0a8 }
  [data-lane="still"] .lane { color: #b0b0c4 }
  [data-lane="failed"] .lane { color: #ff8f8f }
  canvas { flex: none; width: 100%; height: 48px; border-radius: 4px; background: #20202c }`;

/** The overlay, in a shadow root so that its styles and the page's keep apart. */
export function createPanel(root: HTMLElement, onClose: () => void, signal: AbortSignal): Panel {
  const document = root.ownerDocument;
  const add = <Tag extends keyof HTMLElementTagNameMap>(
    parent: Node,
    tag: Tag,
    properties: object = {},
  ): HTMLElementTagNameMap[Tag] => parent.appendChild(Object.assign(document.createElement(tag), properties));

  // Beside the body, which may itself be the root.
  const host = document.documentElement.appendChild(document.createElement('scrollwork-inspector'));
  const shadow = host.attachShadow({ mode: 'open' });
  const sheet = new (document.defaultView as typeof globalThis).CSSStyleSheet();
  sheet.replaceSync(STYLE);
  shadow.adoptedStyleSheets = [sheet];
  signal.addEventListener('abort', () => host.remove());

  const section = add(shadow, 'section', { ariaLabel: 'Scrollwork inspector' });
  const header = add(section, 'header');
  add(header, 'b', { textContent: labelOf(root) });
  const thread = add(header, 'span');
  add(header, 'button', { textContent: '×', ariaLabel: 'Close the inspector', onclick: onClose });
  return {
    thread,
    delta: add(section, 'p'),
    graph: add(section, 'div', { className: 'graph', tabIndex: 0 }),
    canvas: add(section, 'canvas', {
      role: 'img',
      ariaLabel: 'Worker replies and long tasks in the last five seconds',
    }),
  };
}
