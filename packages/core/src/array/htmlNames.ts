const CLEAN_ID = /^[a-z\d]+(?:-[a-z\d]+)*$/;

/** An `id` as Drupal makes one of any text. */
export function cleanId(text: string): string {
  if (CLEAN_ID.test(text)) return text;
  return text
    .toLowerCase()
    .replace(/[ _[]/g, '-')
    .replace(/[^a-z\d-]/g, '')
    .replace(/--+/g, '-');
}

/** A class name as Drupal makes one of any text. A double underscore stays, for BEM. */
export function cleanClass(text: string): string {
  if (/^[a-z][a-z\d-]*$/.test(text)) return text;
  return text
    .toLowerCase()
    .replace(/__|[ _/[]/g, (match) => (match === '__' ? match : '-'))
    .replace(/[^\w\u00a1-\uffff-]/g, '')
    .replace(/^\d/, '_')
    .replace(/^-[\d-]/, '__');
}
