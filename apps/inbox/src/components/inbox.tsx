import { mdiPencilOutline } from '@mdi/js';
import { layoutProps, Pager, useSnackbar } from '@scrollwork/react';
import { type ReactNode, useCallback, useDeferredValue, useEffect, useMemo, useReducer, useState } from 'react';
import { applyChange, EMPTY_MAILBOX, FOLDERS, findMessage } from '../mail/mailbox';
import { useConnection } from '../mail/use-connection';
import { useFolders } from '../mail/use-folders';
import { navigate, useRoute } from '../route';
import { AppBar } from './app-bar';
import { ComposeSheet } from './compose-sheet';
import { FolderPage } from './folder-page';
import { Icon } from './icon';
import type { MessageActions } from './message-row';
import { ReaderSheet } from './reader-sheet';

/** The app's state, and the children of its coordinator. */
export function Inbox(): ReactNode {
  const snackbar = useSnackbar();
  const route = useRoute();
  const [mailbox, change] = useReducer(applyChange, EMPTY_MAILBOX);
  const [typed, setTyped] = useState('');
  // The keystroke gets its frame first. The search then blocks all the same.
  const query = useDeferredValue(typed.trim());
  const { folders, milliseconds } = useFolders(mailbox, query);
  const connection = useConnection(
    mailbox.received,
    useCallback((total) => change({ type: 'receive', total }), []),
  );

  const message = typeof route.open === 'number' ? findMessage(mailbox, route.open) : undefined;
  const reading = message?.id;
  useEffect(() => {
    if (reading) change({ type: 'mark', id: reading, unread: false });
  }, [reading]);

  const actions = useMemo<MessageActions>(
    () => ({
      open: (id) => navigate({ open: id }),
      star: (id) => change({ type: 'star', id }),
      setUnread: (id, unread) => change({ type: 'mark', id, unread }),
      setArchived(id, archived) {
        change({ type: 'archive', id, archived });
        const action = { label: 'Undo', onClick: () => change({ type: 'archive', id, archived: !archived }) };
        snackbar({ text: archived ? 'Archived' : 'Moved to Inbox', action }).show();
      },
    }),
    [snackbar],
  );

  const closeReader = () => message && navigate({});
  const { length } = folders[route.folder];
  const count = length.toLocaleString('en');
  const summary = query
    ? `${count} found in ${route.folder} for “${query}”, in ${Math.round(milliseconds)} ms`
    : `${count} ${length === 1 ? 'message' : 'messages'} in ${route.folder}`;

  return (
    <>
      <title>{`${message?.subject ?? route.folder} · Scrollwork`}</title>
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
        onClick={() => navigate({ open: 'compose' })}
        {...layoutProps({ layoutBehavior: 'fab' })}
      >
        <Icon path={mdiPencilOutline} />
      </button>
      {/* Beside the list, the reader leaves the focus where it is. */}
      <main
        onKeyDown={({ key }) => key === 'Escape' && closeReader()}
        {...layoutProps({ layoutBehavior: 'scrolling-view' })}
      >
        <Pager
          id="folders"
          index={FOLDERS.indexOf(route.folder)}
          onIndexChange={(index) => navigate({ folder: FOLDERS[index] })}
        >
          {FOLDERS.map((folder) => (
            <FolderPage
              key={folder}
              ids={folders[folder]}
              {...{ folder, query, mailbox, reading, connection, actions }}
            />
          ))}
        </Pager>
      </main>
      <ReaderSheet message={message} archived={mailbox.archived} actions={actions} onClose={closeReader} />
      <ComposeSheet
        open={route.open === 'compose'}
        offline={connection.offline}
        onClose={() => route.open === 'compose' && navigate({})}
        onSend={(draft) => {
          change({ type: 'send', draft, time: Date.now() });
          snackbar({ text: `Sent to ${draft.address}`, duration: 'long' }).show();
        }}
      />
    </>
  );
}
