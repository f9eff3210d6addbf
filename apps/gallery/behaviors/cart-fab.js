import { fab } from '@scrollwork/core';

export const cartFab = fab.extend({
  name: 'cart-fab',

  // It only watches, and never returns true, so the list keeps its scrolling and its clicks.
  onInterceptPointer(cart, pointer) {
    // A scroll ends in `cancel`, and any other drag has an axis.
    const tapped = pointer.phase === 'up' && !pointer.axis;
    if (tapped && 'product' in pointer.data && cart.state.shown) {
      cart.animate({ scale: [1.3, 1] }, { duration: 300 });
    }
  },
});
