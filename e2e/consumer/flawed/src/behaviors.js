import { appBar, defineBehavior, scrollingView, serveOnly } from '@scrollwork/core';

let lastScroll;
let hasRunTwice = false;

const flawed = defineBehavior({
  name: 'flawed',
  // This should be a list, and the hook's name is Android's.
  dependsOn: appBar,
  onDependentViewChanged() {},
  onDependencyChanged(child, bar) {
    child.setData('offset', String(bar.state.offset));
  },
  onNestedScroll(_child, scroll) {
    hasRunTwice ||= scroll === lastScroll;
    lastScroll = scroll;
  },
  onCommit(child) {
    child.setData('has-run-twice', String(hasRunTwice));
  },
});

export default serveOnly([appBar, scrollingView, flawed]);
