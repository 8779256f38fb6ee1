'use client';

import { RenderArrayProvider } from '@render-array/react';
import Link from 'next/link';
import type { ReactNode } from 'react';

const components = { lazy_placeholder: () => <p>Loading…</p> };

/** Components cannot be passed from a server component, so the provider has a client file of its own. */
export function Theme({ children }: { children: ReactNode }) {
  return (
    <RenderArrayProvider link={Link} components={components}>
      {children}
    </RenderArrayProvider>
  );
}
