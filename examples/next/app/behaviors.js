import { appBar, defineBehavior, serve } from '@scrollwork/core';

/** Fades out as the app bar collapses. */
const hint = defineBehavior({
  name: 'hint',
  dependsOn: [appBar],
  onDependencyChanged(child, bar) {
    if (bar.is(appBar)) child.opacity = 1 + bar.state.offset / bar.state.range;
  },
});

export default serve([hint]);
