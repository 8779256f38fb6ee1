import '@render-array/react/styles.css';
import type { ReactNode } from 'react';
import { currentPage } from '../lib/currentPage';
import { Theme } from '../theme/Theme';
import './site.css';

/** With a status of 404, Next.js leaves out the route's metadata, but keeps the layout's. */
export async function generateMetadata() {
  return { title: (await currentPage())?.head.title };
}

export default async function Layout({ children }: { children: ReactNode }) {
  const language = (await currentPage())?.language;
  return (
    <html lang={language?.code ?? 'en'} dir={language?.direction}>
      <body>
        <Theme>{children}</Theme>
      </body>
    </html>
  );
}
