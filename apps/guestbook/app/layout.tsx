import '@render-array/react/styles.css';
import type { ReactNode } from 'react';
import { Theme } from './Theme';

export const metadata = { title: 'Guestbook', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main>
          <Theme>{children}</Theme>
        </main>
      </body>
    </html>
  );
}
