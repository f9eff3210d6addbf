import { mdiClose, mdiSend } from '@mdi/js';
import { layoutProps, Sheet } from '@scrollwork/react';
import { type ChangeEvent, type ReactNode, useState } from 'react';
import type { Draft } from '../mail/message';
import { Icon, IconButton } from './icon';

interface ComposeSheetProps {
  open: boolean;
  onClose(): void;
  onSend(draft: Draft): void;
}

const BLANK: Draft = { address: '', subject: '', body: '' };

/** A modal bottom sheet for writing. Closing it keeps the draft. */
export function ComposeSheet({ open, onClose, onSend }: ComposeSheetProps): ReactNode {
  const [draft, setDraft] = useState(BLANK);
  const field = (name: keyof Draft) => ({
    name,
    value: draft[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      setDraft({ ...draft, [name]: target.value }),
  });

  return (
    <Sheet
      modal
      id="compose"
      aria-labelledby="compose-title"
      state={open ? 'expanded' : 'hidden'}
      onStateChange={(state) => state === 'hidden' && onClose()}
      {...layoutProps({ skipCollapsed: true })}
    >
      <form
        className="compose"
        onSubmit={(event) => {
          event.preventDefault();
          onSend({ ...draft, subject: draft.subject || '(no subject)' });
          setDraft(BLANK);
          onClose();
        }}
      >
        <h2 id="compose-title">New message</h2>
        <label>
          To <input type="email" required placeholder="name@example.com" {...field('address')} />
        </label>
        <label>
          Subject <input autoComplete="off" {...field('subject')} />
        </label>
        <textarea aria-label="Message" placeholder="Write something" rows={6} {...field('body')} />
        <div className="actions">
          <small>Sending is simulated.</small>
          <button type="submit" className="button">
            <Icon path={mdiSend} /> Send
          </button>
        </div>
        <IconButton path={mdiClose} label="Close" onClick={onClose} />
      </form>
    </Sheet>
  );
}
