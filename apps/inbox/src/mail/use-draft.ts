import { useState } from 'react';
import type { Draft } from './message';

const KEY = 'inbox:draft';

/** A draft that nobody has typed into. */
export const BLANK: Draft = { address: '', subject: '', body: '' };

function storedDraft(): Draft {
  try {
    return { ...BLANK, ...JSON.parse(sessionStorage.getItem(KEY) ?? '{}') };
  } catch {
    return BLANK;
  }
}

/** The message that is being written. It outlasts a reload, and a Back that leaves the app. */
export function useDraft(): [Draft, (draft: Draft) => void] {
  const [draft, setDraft] = useState(storedDraft);
  const save = (next: Draft): void => {
    setDraft(next);
    try {
      sessionStorage.setItem(KEY, JSON.stringify(next));
    } catch {
      // Where storage is refused, the draft lasts as long as the page.
    }
  };
  return [draft, save];
}
