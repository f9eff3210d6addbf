import { mdiClose, mdiSend } from '@mdi/js';
import { Sheet } from '@scrollwork/react';
import type { ChangeEvent, KeyboardEvent, ReactNode, SyntheticEvent } from 'react';
import type { Draft } from '../mail/message';
import { BLANK, useDraft } from '../mail/use-draft';
import { Icon, IconButton } from './icon';

interface ComposeSheetProps {
  open: boolean;
  offline: boolean;
  onClose(): void;
  onSend(draft: Draft): void;
}

/** Enter in a one-line field would send the message as it stands. It leads to the next field instead. */
function moveOnAtEnter(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
  event.preventDefault();
  const fields = [...(event.currentTarget.form?.elements ?? [])] as HTMLElement[];
  fields[fields.indexOf(event.currentTarget) + 1]?.focus();
}

/** A modal bottom sheet for writing. Closing it keeps the draft. */
export function ComposeSheet({ open, offline, onClose, onSend }: ComposeSheetProps): ReactNode {
  const [draft, setDraft] = useDraft();
  const field = (name: keyof Draft) => ({
    name,
    value: draft[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      setDraft({ ...draft, [name]: target.value }),
  });
  const line = (name: keyof Draft) => ({ ...field(name), enterKeyHint: 'next' as const, onKeyDown: moveOnAtEnter });
  const subject = draft.subject.trim();

  function send(event: SyntheticEvent): void {
    event.preventDefault();
    if (offline || !open) return;
    onSend({ ...draft, subject: subject || '(no subject)' });
    setDraft(BLANK);
    onClose();
  }

  return (
    <Sheet modal id="compose" aria-labelledby="compose-title" open={open} onOpenChange={onClose}>
      <form className="compose" noValidate={!open} onSubmit={send}>
        <h2 id="compose-title">New message</h2>
        <label>
          To <input type="email" required placeholder="name@example.com" {...line('address')} />
        </label>
        <label>
          Subject <input autoComplete="off" {...line('subject')} />
        </label>
        <textarea aria-label="Message" placeholder="Write something" rows={6} required={!subject} {...field('body')} />
        <div className="actions">
          <small id="send-note">{offline ? 'You are offline. Your draft is kept.' : 'Sending is simulated.'}</small>
          <button type="submit" className="button" aria-disabled={offline} aria-describedby="send-note">
            <Icon path={mdiSend} /> Send
          </button>
        </div>
        <IconButton path={mdiClose} label="Close" onClick={onClose} />
      </form>
    </Sheet>
  );
}
