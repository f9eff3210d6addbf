import { helpers, LoadingHelper } from './loading-helper.js';
import type { ToolbarOptions } from './types.js';

/** Puts a title bar above the content. Returns the content's helper, making one if it has none. */
export function setToolbar<Views extends object = object>(
  content: Element | null,
  title: string,
  options?: ToolbarOptions,
): LoadingHelper<Views> {
  const existing = helpers.get(content as HTMLElement) as LoadingHelper | undefined;
  const helper = existing ?? new LoadingHelper(content);
  try {
    helper.updateView('title', { ...options, title });
    return helper.setDecorHeader('title') as unknown as LoadingHelper<Views>;
  } catch (error) {
    if (!existing) helper.destroy();
    throw error;
  }
}
