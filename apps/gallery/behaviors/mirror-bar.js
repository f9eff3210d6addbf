import { appBar, defineBehavior } from '@scrollwork/core';

export const mirrorBar = defineBehavior({
  name: 'mirror-bar',
  defaults: { gravity: 'bottom fill-horizontal' },
  dependsOn: [appBar],

  onDependencyChanged(bar, header) {
    bar.y = -header.y;
    bar.inert = bar.y >= bar.box.height;
  },
});
