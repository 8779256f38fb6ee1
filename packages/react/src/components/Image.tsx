import type { HookProps } from '../theme/props';

/** Theme hook `image`. */
export function Image({ attributes }: HookProps) {
  return <img {...attributes} />;
}
