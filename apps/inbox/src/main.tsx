import '@scrollwork/dom/style.css';
import '@scrollwork/dom/theme.css';
import '@scrollwork/loading/style.css';
import './styles/page.css';
import './styles/bar.css';
import './styles/list.css';
import './styles/sheets.css';
import { CoordinatorLayout } from '@scrollwork/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Inbox } from './components/inbox';
import { ignoreStrayTaps } from './stray-taps';

ignoreStrayTaps();

createRoot(document.querySelector('#app') as HTMLElement).render(
  <StrictMode>
    {/* The folders stay mounted and keep their places. Back must not scroll one to where it was in an older entry. */}
    <CoordinatorLayout id="page" options={{ restore: false }}>
      <Inbox />
    </CoordinatorLayout>
  </StrictMode>,
);
