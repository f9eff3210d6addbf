import { mdiCloudOffOutline, mdiCloudOutline, mdiMagnify, mdiRefresh } from '@mdi/js';
import { layoutProps } from '@scrollwork/react';
import type { ReactNode } from 'react';
import { FOLDERS } from '../mail/mailbox';
import type { Connection } from '../mail/use-connection';
import { Icon, IconButton } from './icon';

interface AppBarProps {
  summary: string;
  query: string;
  onQuery(query: string): void;
  connection: Connection;
}

/** A banner that shows only at the top, a search field that returns on any scroll up, and tabs that stay. */
export function AppBar({ summary, query, onQuery, connection }: AppBarProps): ReactNode {
  return (
    <header id="bar" {...layoutProps({ layoutBehavior: 'app-bar', liftOnScroll: true })}>
      <div id="banner" {...layoutProps({ scrollFlags: 'scroll' })}>
        <div className="banner-art" {...layoutProps({ collapseMode: 'parallax' })} />
        <div className="banner-text">
          <h1>Mail</h1>
          <p id="summary" role="status">
            {summary}
          </p>
        </div>
      </div>
      <div id="toolbar" {...layoutProps({ scrollFlags: ['scroll', 'enterAlways'] })}>
        <label className="search">
          <Icon path={mdiMagnify} />
          <input
            id="search"
            type="search"
            aria-label="Search mail"
            placeholder="Search"
            autoComplete="off"
            value={query}
            onChange={(event) => onQuery(event.target.value)}
          />
        </label>
        <IconButton id="refresh" path={mdiRefresh} label="Refresh" onClick={connection.refresh} />
        <IconButton
          id="offline"
          path={connection.offline ? mdiCloudOffOutline : mdiCloudOutline}
          label="Simulate being offline"
          aria-pressed={connection.offline}
          onClick={connection.toggleOffline}
        />
      </div>
      <div id="tabs" role="tablist" aria-label="Folders" {...layoutProps({ layoutBehavior: 'tabs', pager: 'folders' })}>
        {FOLDERS.map((folder) => (
          <button key={folder} id={`tab-${folder.toLowerCase()}`} type="button" role="tab">
            {folder}
          </button>
        ))}
      </div>
    </header>
  );
}
