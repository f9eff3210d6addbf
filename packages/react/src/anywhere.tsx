import { type ReactNode, type Ref, useCallback, useRef, useState } from 'react';
import { Floating } from './floating.js';
import { useBrowserEffect } from './use-browser-effect.js';
import { withRef } from './with-ref.js';

/**
 * Lets a component whose element has to be a child of the layout's be rendered at any depth. Only the DOM can tell
 * how deep that is, so it is rendered in place first, as on the server, and moved before the browser paints.
 */
export function anywhere<Props extends { ref?: Ref<HTMLElement> }>(
  render: (props: Props) => ReactNode,
): (props: Props) => ReactNode {
  const InPlace = withRef(render);
  function Anywhere(props: Props): ReactNode {
    const element = useRef<HTMLElement>(null);
    const [isDeep, setDeep] = useState(false);
    useBrowserEffect(() => {
      if (element.current?.parentElement?.hasAttribute('data-coordinator') === false) setDeep(true);
    }, []);
    const given = props.ref;
    const ref = useCallback(
      (node: HTMLElement | null) => {
        element.current = node;
        if (typeof given === 'function') return given(node);
        if (given) given.current = node;
      },
      [given],
    );
    const inPlace = <InPlace {...props} ref={ref} />;
    return isDeep ? <Floating>{inPlace}</Floating> : inPlace;
  }
  return withRef(Anywhere);
}
