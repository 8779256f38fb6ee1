import type { DrupalPageData } from '@render-array/drupal';
import type { Metadata } from 'next';

/** Next.js prints these itself. */
const OWN = /^(?:viewport|MobileOptimized|HandheldFriendly)$/;

/** A page's head, as Next.js takes it. Tags with a `property`, such as Open Graph's, are printed by the page. */
export function toMetadata({ head }: DrupalPageData): Metadata {
  const alternates = head.links.filter(({ rel }) => rel === 'alternate');
  return {
    title: head.title,
    other: Object.fromEntries(
      head.meta.flatMap(({ name, content }) => (name && content && !OWN.test(name) ? [[name, content]] : [])),
    ),
    icons: head.links.find(({ rel }) => rel === 'icon')?.href,
    alternates: {
      canonical: head.links.find(({ rel }) => rel === 'canonical')?.href,
      languages: Object.fromEntries(alternates.flatMap(({ hreflang, href }) => (hreflang ? [[hreflang, href]] : []))),
      types: Object.fromEntries(alternates.flatMap(({ type, href }) => (type && href ? [[type, href]] : []))),
    },
  };
}
