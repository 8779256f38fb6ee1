import type { ReactNode } from 'react';
import type { HookProps } from '../theme/props';
import { Anchor } from '../tree/Anchor';

export interface LinkProps extends HookProps {
  title?: ReactNode;
}

/** Theme hook `link`. Without a URL it is a `span`, as Drupal's `<nolink>` is. */
export function Link({ attributes, title, children }: LinkProps) {
  return (
    <>
      {attributes?.href === undefined ? (
        <span {...attributes}>{title}</span>
      ) : (
        <Anchor attributes={attributes}>{title}</Anchor>
      )}
      {children}
    </>
  );
}
