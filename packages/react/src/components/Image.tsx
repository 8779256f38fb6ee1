import type { ImgHTMLAttributes } from 'react';
import type { HookProps } from '../theme/props';

/** Theme hook `image`. */
export function Image({ attributes }: HookProps) {
  return <img {...(attributes as ImgHTMLAttributes<HTMLImageElement>)} />;
}
