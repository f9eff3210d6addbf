import { appBar, defineBehavior, option, serve } from '@scrollwork/core';
import { timeReports } from './time-reports.js';

const follower = defineBehavior({
  name: 'follower',
  options: { speed: option.number(1) },
  dependsOn: [appBar],
  onDependencyChanged(dot, bar) {
    dot.y = bar.state.offset * dot.options.speed;
  },
});

timeReports();
serve([follower]);
