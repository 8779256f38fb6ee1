import '@render-array/react/styles.css';
import type { ReactNode } from 'react';
import { currentPage } from '../lib/currentPage';
import { Theme } from '../theme/Theme';
import './site.css';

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
