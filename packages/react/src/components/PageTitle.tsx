import type { ReactNode } from 'react';
import type { HookProps } from '../theme/props';

export interface PageTitleProps extends HookProps {
  title?: ReactNode;
}

/** Theme hook `page_title`. */
export function PageTitle({ attributes, title }: PageTitleProps) {
  return title && <h1 {...attributes}>{title}</h1>;
}
