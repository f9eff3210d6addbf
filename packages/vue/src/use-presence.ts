// A route's floats and its pull to refresh lie in the layout, outside the route's own markup. So when Vue hides the route
// or puts it away, it is up to us to take them along.
import {
  type ComponentInternalInstance,
  getCurrentInstance,
  KeepAlive,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  type ShallowRef,
  shallowRef,
  watch,
} from 'vue';
import type { Layout } from './coordinator-layout.js';

/** For each mounted caller, how to tell whether it is on show. */
const checks = new Map<ShallowRef<boolean>, () => boolean>();

/** Those that leave go first, since a layout has room for only one pull to refresh. */
function reviewAll(): void {
  for (const [presence, isOnShow] of checks) if (!isOnShow()) presence.value = false;
  for (const [presence, isOnShow] of checks) if (isOnShow()) presence.value = true;
}

/** Reads only what `v-show` and `hidden` write, which forces no restyle. */
const isHidden = ({ style, hidden }: HTMLElement): boolean => Boolean(hidden) || style.display === 'none';

/** False if the component can only be put away along with the layout. */
function isKeptApart(instance: ComponentInternalInstance | null, layout: Layout): boolean {
  if (!instance || instance === layout.instance) return false;
  return instance.vnode.type === KeepAlive || isKeptApart(instance.parent, layout);
}

/** True while the calling component is mounted, and neither `KeepAlive` nor `v-show` has taken it out of the layout's view. */
export function usePresence(layout: Layout): Readonly<ShallowRef<boolean>> {
  const instance = getCurrentInstance() as ComponentInternalInstance;
  const presence = shallowRef(false);
  let observer: MutationObserver | undefined;

  function enter(): void {
    const around: HTMLElement[] = [];
    const root = layout.running.value?.root;
    for (let node = instance.vnode.el as Node | null; node && node !== root; node = node.parentElement)
      if (node.nodeType === Node.ELEMENT_NODE) around.push(node as HTMLElement);
    checks.set(presence, () => root?.contains(instance.vnode.el as Node) === true && !around.some(isHidden));
    observer ??= new MutationObserver(reviewAll);
    for (const element of around) observer.observe(element, { attributeFilter: ['style', 'hidden'] });
    reviewAll();
  }

  function leave(): void {
    observer?.disconnect();
    checks.delete(presence);
    presence.value = false;
  }

  watch(layout.moves, reviewAll, { flush: 'post' });
  onMounted(enter);
  onBeforeUnmount(leave);
  if (isKeptApart(instance, layout)) {
    onActivated(enter);
    onDeactivated(leave);
  }
  return presence;
}
