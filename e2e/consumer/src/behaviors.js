import { clamp, defineBehavior, serve } from '@scrollwork/core';

const fader = defineBehavior({
  name: 'fader',
  state: { scrolled: 0 },
  onNestedScroll(child, { consumed }) {
    child.state.scrolled += consumed;
    child.opacity = clamp(1 - child.state.scrolled / 200, 0.25, 1);
  },
});

export default serve([fader]);
