import type { DrupalImageProps } from '@render-array/drupal';
import Image from 'next/image';

/** Drupal's image style has sized it already, so Next.js need not. */
export function Picture({ attributes, src, alt = '', width, height }: DrupalImageProps) {
  if (!src || !width || !height || attributes?.srcSet) return <img {...attributes} alt={alt} />;
  return <Image src={src} alt={alt} width={width} height={height} className={attributes?.className} unoptimized />;
}
