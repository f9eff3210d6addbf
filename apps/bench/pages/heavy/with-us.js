// The actions, through Scrollwork's public API.
import { coordinate, pullToRefresh, sheet, snackbar, swipeDismiss, tabs } from '/packages/dom/dist/browser.js';
import { LoadingHelper } from '/packages/loading/dist/browser.js';

export { scrollDown, scrollPastTheBar as addBottomBar, scrollUp } from './scrolling.js';

const byId = (id) => document.getElementById(id);
let coordinator;
let message;
let puller;
let answer;
let helper;

export async function start() {
  coordinator = coordinate(byId('page'));
  await coordinator.ready;
  if (coordinator.thread !== 'worker') throw new Error('The page does not run in the worker.');
}

export const settled = () => coordinator.settled();

export function showSnackbar(repeat) {
  message = snackbar(byId('page'), { text: `Saved draft ${repeat}`, duration: 'indefinite' });
  message.show();
}
export const dismissSnackbar = () => message.dismiss();

export const expandSheet = () => sheet(byId('sheet')).setState('expanded');
export const collapseSheet = () => sheet(byId('sheet')).setState('collapsed');

export const openModal = () => sheet(byId('modal')).open();
export const closeModal = () => sheet(byId('modal')).close();

export const dismissRow = (repeat) => swipeDismiss(byId('list').children[repeat]).dismiss();

export const selectTab = (repeat) => tabs(byId('tabs')).select((repeat + 1) % 2);

export function addRefresh() {
  puller = pullToRefresh(byId('page'), () => {
    answer = Promise.withResolvers();
    return answer.promise;
  });
}
export const startRefresh = () => puller.refresh();
export const endRefresh = () => answer.resolve();

export function addLoading() {
  helper = new LoadingHelper(byId('card'));
}
export const showLoading = () => helper.showLoadingView();
export const showContent = () => helper.showContentView();
