/** Nearly every key is a machine name, which needs only its underscores replaced. */
const MACHINE_NAME = /^[a-z][a-z\d]*(?:[_-][a-z\d]+)*$/;

/** An `id` as Drupal makes one of any text. */
export function cleanId(text: string): string {
  if (MACHINE_NAME.test(text)) return withDashes(text);
  return text
    .toLowerCase()
    .replace(/[ _[]/g, '-')
    .replace(/[^a-z\d-]/g, '')
    .replace(/--+/g, '-');
}

/** A class name as Drupal makes one of any text. A double underscore stays, for BEM. */
export function cleanClass(text: string): string {
  if (MACHINE_NAME.test(text)) return withDashes(text);
  return text
    .toLowerCase()
    .replace(/__|[ _/[]/g, (match) => (match === '__' ? match : '-'))
    .replace(/[^\w\u00a1-\uffff-]/g, '')
    .replace(/^\d/, '_')
    .replace(/^-[\d-]/, '__');
}

function withDashes(name: string): string {
  return name.includes('_') ? name.replaceAll('_', '-') : name;
}
