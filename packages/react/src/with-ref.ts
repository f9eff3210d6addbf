import { forwardRef, type ReactNode, version } from 'react';

/** Gives a component its `ref` among its props, as React 19 does and React 18 does not. */
export function withRef<Props extends object>(render: (props: Props) => ReactNode): (props: Props) => ReactNode {
  if (Number.parseInt(version, 10) >= 19) return render;
  const component = forwardRef((props, ref) => render({ ...props, ref } as Props));
  component.displayName = render.name;
  return component as unknown as typeof render;
}
