import { type DefineSetupFnComponent, defineComponent, h, renderSlot, Teleport, watch } from 'vue';
import { useLayout } from './coordinator-layout.js';
import { usePresence } from './use-presence.js';

/**
 * Renders its children as children of the nearest layout's element, from however deep inside it: a route's own FAB or
 * bottom bar. They appear once it has mounted, and so are not in the server's HTML.
 */
export const Floating: DefineSetupFnComponent<object> = /* @__PURE__ */ defineComponent(
  (_props: object, { slots }) => {
    const layout = useLayout('<Floating>');
    const isPresent = usePresence(layout);
    watch(isPresent, () => layout.moves.value++, { flush: 'post' });
    /** Keeps the children, with their state, while the route is away. Undefined until they have first been shown. */
    let storage: HTMLElement | undefined;
    return () => {
      const root = isPresent.value ? layout.running.value?.root : undefined;
      storage ??= root?.ownerDocument.createElement('div');
      return storage && h(Teleport, { to: root ?? storage }, [renderSlot(slots, 'default')]);
    };
  },
  { name: 'Floating' },
);
