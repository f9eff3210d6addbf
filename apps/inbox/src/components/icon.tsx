import type { ComponentProps, ReactNode } from 'react';

/** A decorative icon, from one of `@mdi/js`'s paths. */
export function Icon({ path }: { path: string }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

/** A round button whose label is its name and its tooltip. */
export function IconButton({
  path,
  label,
  ...props
}: { path: string; label: string } & ComponentProps<'button'>): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...props}>
      <Icon path={path} />
    </button>
  );
}
