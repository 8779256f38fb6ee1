import { DrupalError } from '../client/DrupalError';
import { isWebUrl } from '../client/siteUrls';

// What only the browser can do: go to another site, and save a file.

export function leaveFor(url: string): void {
  location.assign(webUrl(url));
}

/** Posts to another site, such as a payment's, as the browser would have. */
export function postTo(url: string, data: FormData): void {
  const form = Object.assign(document.createElement('form'), { action: webUrl(url), method: 'post', hidden: true });
  document.body.append(form);
  form.addEventListener('formdata', ({ formData }) => data.forEach((value, name) => formData.append(name, value)));
  if ([...data.values()].some((value) => typeof value !== 'string')) form.enctype = 'multipart/form-data';
  form.submit();
}

export function saveFile(file: File): void {
  // With no type, a browser saves it whatever is in it, and never runs it.
  const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function webUrl(url: string): string {
  if (isWebUrl(url)) return url;
  throw new DrupalError('path', `"${url}" is no web address, so the browser is not sent there.`);
}
