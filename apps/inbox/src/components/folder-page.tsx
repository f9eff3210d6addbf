import { LoadingLayout } from '@scrollwork/react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Folder } from '../mail/mailbox';
import type { Connection } from '../mail/use-connection';
import { MessageList, type MessageListProps } from './message-list';

interface FolderPageProps extends MessageListProps {
  query: string;
  connection: Connection;
}

const WHEN_EMPTY: Record<Folder, { title: string; message: string }> = {
  Inbox: { title: 'All done', message: 'Pull down to check for more.' },
  Starred: { title: 'No stars', message: 'Star a message to keep it here.' },
  Sent: { title: 'Nothing sent', message: 'What you write stays in this tab, and goes nowhere.' },
  Archive: { title: 'Nothing archived', message: 'In the Inbox, swipe a message to the right or press Delete on it.' },
};

/** One page of the pager: a scroller with a list, or with the reason that there is none. */
export function FolderPage({ query, connection, ...list }: FolderPageProps): ReactNode {
  const { folder, ids } = list;
  const [page, setPage] = useState<HTMLElement | null>(null);

  // A search that changes the list starts it from the top. One that does not leaves the user's place alone.
  const shown = useRef({ query, count: ids.length });
  useLayoutEffect(() => {
    if (shown.current.query !== query && shown.current.count !== ids.length) page?.scrollTo({ top: 0 });
    shown.current = { query, count: ids.length };
  }, [page, query, ids.length]);

  const { status } = connection;
  const isEmpty = status.view === 'content' && ids.length === 0;
  const data = query ? { title: 'No matches', message: `Nothing in ${folder} has “${query}”.` } : WHEN_EMPTY[folder];

  return (
    <section ref={setPage} id={folder.toLowerCase()} className="folder">
      <LoadingLayout {...(isEmpty ? { view: 'empty', data } : status)} onReload={connection.reload}>
        {page && <MessageList scroller={page} hidden={status.view !== 'content'} {...list} />}
      </LoadingLayout>
    </section>
  );
}
