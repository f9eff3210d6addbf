import { createElement as h } from 'react';
import { Toaster, toast } from 'sonner';
import { mount, plainPage } from './page.js';

function show() {
  const id = toast('Saved', { duration: Number.POSITIVE_INFINITY, style: { background: '#f0f' } });
  window.putAway = () => toast.dismiss(id);
}

export const snackbar = (elements) =>
  mount(({ list }) => plainPage(show, list, h(Toaster, { position: 'bottom-center' })), elements);
