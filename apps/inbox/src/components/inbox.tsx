import { mdiPencilOutline } from '@mdi/js';
import { layoutProps, useSnackbar } from '@scrollwork/react';
import { type ReactNode, useCallback, useDeferredValue, useMemo, useReducer, useState } from 'react';
import { applyChange, EMPTY_MAILBOX, FOLDERS, messageOf } from '../mail/mailbox';
import { useConnection } from '../mail/use-connection';
import { useFolders } from '../mail/use-folders';
import { AppBar } from './app-bar';
import { ComposeSheet } from './compose-sheet';
import { FolderPage } from './folder-page';
import { Icon } from './icon';
import type { MessageActions } from './message-row';
import { ReaderSheet } from './reader-sheet';

const UNDO_MS = 6000;

/** The app's state, and the children of its coordinator. */
export function Inbox(): ReactNode {
  const snackbar = useSnackbar();
  const [mailbox, change] = useReducer(applyChange, EMPTY_MAILBOX);
  const [typed, setTyped] = useState('');
  const [sheet, setSheet] = useState<'compose' | 'reader'>();
  const [reading, setReading] = useState<number>();
  // The keystroke gets its frame first. The search then blocks all the same.
  const query = useDeferredValue(typed.trim());
  const { folders, milliseconds } = useFolders(mailbox, query);
  const connection = useConnection(
    mailbox.received,
    useCallback((total) => change({ type: 'receive', total }), []),
  );

  const actions = useMemo<MessageActions>(
    () => ({
      open(id) {
        change({ type: 'mark', id, unread: false });
        setReading(id);
        setSheet('reader');
      },
      star: (id) => change({ type: 'star', id }),
      setUnread: (id, unread) => change({ type: 'mark', id, unread }),
      setArchived(id, archived) {
        change({ type: 'archive', id, archived });
        const action = { label: 'Undo', onClick: () => change({ type: 'archive', id, archived: !archived }) };
        snackbar({ text: archived ? 'Archived' : 'Moved to Inbox', action, duration: UNDO_MS }).show();
      },
    }),
    [snackbar],
  );

  const count = folders.Inbox.length.toLocaleString('en');
  const summary = query
    ? `${count} found in ${Math.round(milliseconds)} ms for “${query}”`
    : `${count} generated messages`;
  const close = (which: typeof sheet) => () => setSheet((open) => (open === which ? undefined : open));

  return (
    <>
      <AppBar
        summary={mailbox.received > 0 ? summary : 'Connecting…'}
        query={typed}
        onQuery={setTyped}
        connection={connection}
      />
      <button
        id="write"
        type="button"
        aria-label="Compose"
        onClick={() => setSheet('compose')}
        {...layoutProps({ layoutBehavior: 'fab' })}
      >
        <Icon path={mdiPencilOutline} />
      </button>
      <main {...layoutProps({ layoutBehavior: 'scrolling-view' })}>
        <div id="folders" {...layoutProps({ layoutBehavior: 'pager' })}>
          {FOLDERS.map((folder) => (
            <FolderPage key={folder} ids={folders[folder]} {...{ folder, query, mailbox, connection, actions }} />
          ))}
        </div>
      </main>
      <ReaderSheet
        message={reading === undefined ? undefined : messageOf(mailbox.sent, reading)}
        open={sheet === 'reader'}
        archived={reading !== undefined && mailbox.archived.has(reading)}
        onClose={close('reader')}
        onArchive={actions.setArchived}
      />
      <ComposeSheet
        open={sheet === 'compose'}
        onClose={close('compose')}
        onSend={(draft) => {
          change({ type: 'send', draft, time: Date.now() });
          snackbar({ text: `Sent to ${draft.address}`, duration: 'long' }).show();
        }}
      />
    </>
  );
}
