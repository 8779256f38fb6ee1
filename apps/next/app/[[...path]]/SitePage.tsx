'use client';

import { createDrupalClient, DrupalPage, type DrupalPageData } from '@render-array/drupal';
import { useRouter } from 'next/navigation';

const client = createDrupalClient({ baseUrl: '/drupal' });

export function SitePage({ page }: { page: DrupalPageData }) {
  const router = useRouter();
  return (
    <DrupalPage
      client={client}
      path={page.path}
      page={page}
      onNavigate={(path, options) => (options?.replace ? router.replace(path) : router.push(path))}
      onPage={({ language }) =>
        Object.assign(document.documentElement, { lang: language.code, dir: language.direction })
      }
      postsWithoutScript
    />
  );
}
