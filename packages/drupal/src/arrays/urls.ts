import { pathOf } from '../client/siteUrls';
import type { Data } from '../model/read';
import type { Conversion } from './Conversion';

const FILE = /\/files\/[^?#]*\.\w+(?:[?#]|$)/;

/** Attributes with the site's URLs as the application has them: pages by their path, and files at `baseUrl`. */
export function withUrls(attributes: Data, conversion: Conversion): Data {
  const mapped = { ...attributes };
  for (const name of ['href', 'action', 'src', 'poster', 'srcset']) {
    const url = attributes[name];
    if (typeof url !== 'string') continue;
    if (name === 'srcset') mapped[name] = url.replace(/(?<=^|,\s)\S+/g, (one) => fileUrl(one, conversion));
    else mapped[name] = name === 'href' || name === 'action' ? linkUrl(url, conversion) : fileUrl(url, conversion);
  }
  return mapped;
}

export function linkUrl(url: string, conversion: Conversion): string {
  const path = url.startsWith('#') ? undefined : sitePath(url, conversion);
  if (path === undefined) return url;
  const isFile = FILE.test(path);
  const address = isFile ? conversion.client.baseUrl + path : (conversion.resolveUrl?.(path) ?? path);
  conversion.links.set(address, isFile ? undefined : path);
  return address;
}

export function sitePath(url: string, { shown, client }: Pick<Conversion, 'shown' | 'client'>): string | undefined {
  return pathOf(url, shown.page, client.baseUrl);
}

function fileUrl(url: string, conversion: Conversion): string {
  const path = url ? sitePath(url, conversion) : undefined;
  return path === undefined ? url : conversion.client.baseUrl + path;
}
