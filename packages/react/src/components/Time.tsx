import type { ReactNode } from 'react';
import type { HookProps } from '../theme/props';

/** Theme hook `time`. */
export function Time({ attributes, text }: HookProps & { text?: ReactNode }) {
  return <time {...attributes}>{text}</time>;
}
