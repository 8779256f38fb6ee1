/** The length of a text in words, or else in characters as a person counts them. */
export function count(text: string, unit: unknown): number {
  return unit === 'word' ? (text.match(/\S+/g)?.length ?? 0) : [...text.replaceAll('\r\n', '\n')].length;
}
