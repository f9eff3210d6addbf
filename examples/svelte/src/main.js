import '@scrollwork/dom/style.css';
import '@scrollwork/dom/theme.css';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.body });
