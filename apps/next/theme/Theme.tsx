'use client';

import { defineTheme, RenderArrayProvider } from '@render-array/react/engine';
import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { FormattedText } from './FormattedText';
import { Picture } from './Picture';

/** Drupal has links that act when they are followed, such as "Log out", so none is fetched ahead. */
function Link(props: ComponentProps<typeof NextLink>) {
  return <NextLink {...props} prefetch={false} />;
}

/** Replace the site piece by piece: add a component here, under the name of its hook or suggestion. */
const theme = defineTheme({
  link: Link,
  components: {
    image: Picture,
    textarea__formatted: FormattedText,
  },
});

export function Theme({ children }: { children: ReactNode }) {
  return <RenderArrayProvider {...theme}>{children}</RenderArrayProvider>;
}
