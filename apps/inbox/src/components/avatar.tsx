import type { CSSProperties, ReactNode } from 'react';
import type { Message } from '../mail/message';

/** The sender's initial, in the sender's colour. */
export function Avatar({ message: { name, hue } }: { message: Message }): ReactNode {
  return (
    <span className="avatar" style={{ '--hue': hue } as CSSProperties} aria-hidden="true">
      {[...name][0]}
    </span>
  );
}
