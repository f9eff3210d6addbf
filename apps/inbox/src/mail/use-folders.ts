import { useMemo } from 'react';
import { type Folder, isStarred, type Mailbox, messageOf } from './mailbox';
import { generateMessage } from './message';
import { search } from './search';

/** The ids in each folder that match the query, newest first, and what the search cost. */
export function useFolders(
  mailbox: Mailbox,
  query: string,
): { folders: Record<Folder, readonly number[]>; milliseconds: number } {
  const { received, sent, archived, restarred } = mailbox;
  const allReceived = useMemo(() => Array.from({ length: received }, (_, index) => received - index), [received]);
  const { ids, milliseconds } = useMemo(() => search(allReceived, generateMessage, query), [allReceived, query]);

  const Inbox = useMemo(() => ids.filter((id) => !archived.has(id)), [ids, archived]);
  const Archive = useMemo(() => ids.filter((id) => archived.has(id)), [ids, archived]);
  const Starred = useMemo(() => Inbox.filter((id) => isStarred(restarred, id)), [Inbox, restarred]);
  const Sent = useMemo(
    () => search(sent.map(({ id }) => id).reverse(), (id) => messageOf(sent, id), query).ids,
    [sent, query],
  );
  return { folders: { Inbox, Starred, Sent, Archive }, milliseconds };
}
