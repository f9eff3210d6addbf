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

createRoot(document.querySelector('#app') as HTMLElement).render(
  <StrictMode>
    <CoordinatorLayout id="page">
      <Inbox />
    </CoordinatorLayout>
  </StrictMode>,
);
