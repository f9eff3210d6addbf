// Hidden content has no size, and charts and maps measure it as they are drawn. So while a state view shows, the content
// is laid out unseen for as long as it is being filled.
import type { Holder } from './view-cache.js';

/** Content that has its place in the layout, under the state view. */
export interface Rehearsal {
  /** For one that lasts into the next frame: keeps the user out of the content, and the state view's room. */
  linger(): void;
  /** Takes our marks off. The caller hides whichever view is not to show. */
  end(): void;
}

/** Lays the content out in `stage`, invisibly. The view that is `showing` stays where it is, but takes no room. */
export function rehearse(stage: HTMLElement, content: Holder, showing: Holder): Rehearsal {
  // A table's section is its own pane, and rows cannot lie over each other.
  const isInTable = content.pane === content.view;
  const { height } = showing.view.getBoundingClientRect();
  const wasInert = content.pane.inert;
  if (!isInTable) {
    showing.pane.style.cssText = `display:flex;flex-direction:column;flex:none;order:-1;height:${height}px;margin-bottom:${-height}px`;
  }
  content.view.dataset.loadingUnseen = '';
  content.pane.hidden = false;
  return {
    linger() {
      content.pane.inert = true;
      if (stage.offsetHeight < height) stage.style.minHeight = `${height}px`;
    },
    end() {
      content.pane.inert = wasInert;
      delete content.view.dataset.loadingUnseen;
      for (const element of [stage, showing.pane]) element.removeAttribute('style');
    },
  };
}
