// The least that an app writes.
import '@scrollwork/dom/style.css';
import { coordinate } from '@scrollwork/dom';

window.coordinator = coordinate(document.querySelector('#page'));
