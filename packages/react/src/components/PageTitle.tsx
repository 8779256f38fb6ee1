import type { ReactNode } from 'react';
import type { HookProps } from '../theme/props';

/** Theme hook `page_title`. */
export function PageTitle({ attributes, title }: HookProps & { title?: ReactNode }) {
  return title && <h1 {...attributes}>{title}</h1>;
}
