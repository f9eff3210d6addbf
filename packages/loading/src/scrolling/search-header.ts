import { createPart } from '../elements.js';
import type { Adapter } from '../types.js';

/** What a search header says and does. */
export interface SearchHeaderOptions {
  /** The field's placeholder and accessible name. Default "Search". */
  label?: string;
  /** Called on every change of the text. */
  onSearch(query: string): void;
}

/** A header with a search field. Its data is the field's text. */
export function searchHeader(options: SearchHeaderOptions): Adapter<string> {
  if (typeof options?.onSearch !== 'function') throw new TypeError('Call searchHeader({ onSearch(query) {…} }).');
  const { label = 'Search', onSearch } = options;
  return {
    onCreateView({ document }) {
      const field = createPart(document, 'input', 'field');
      Object.assign(field, { type: 'search', placeholder: label, ariaLabel: label });
      field.addEventListener('input', () => onSearch(field.value));
      return Object.assign(createPart(document, 'div', 'search', field), { role: 'search' });
    },
    onBindView(view, query) {
      (view.firstElementChild as HTMLInputElement).value = query;
    },
  };
}
