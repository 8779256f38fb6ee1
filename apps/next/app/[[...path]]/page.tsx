import { notFound } from 'next/navigation';
import { currentPage } from '../../lib/currentPage';
import { toMetadata } from '../../lib/toMetadata';
import { SitePage } from './SitePage';

export async function generateMetadata() {
  const page = await currentPage();
  return page ? toMetadata(page) : {};
}

/** Every page of the Drupal site. */
export default async function Page() {
  const page = (await currentPage()) ?? notFound();
  return (
    <>
      {page.head.meta.map(
        ({ property, content }, index) => property && <meta key={index} property={property} content={content} />,
      )}
      {page.refresh && (
        <noscript>
          <meta httpEquiv="refresh" content={`0; url=${page.refresh}`} />
        </noscript>
      )}
      <SitePage page={page} />
    </>
  );
}
