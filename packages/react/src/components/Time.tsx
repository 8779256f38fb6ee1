import type { ReactNode } from 'react';
import type { HookProps } from '../theme/props';

export interface TimeProps extends HookProps {
  text?: ReactNode;
}

/** Theme hook `time`. */
export function Time({ attributes, text }: TimeProps) {
  return <time {...attributes}>{text}</time>;
}
