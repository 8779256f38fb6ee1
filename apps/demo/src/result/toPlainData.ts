/** A copy that can be posted to the playground and printed as JSON. */
export function toPlainData(value: unknown): unknown {
  const replacer = (_key: string, part: unknown) =>
    part instanceof File ? { file: part.name, size: part.size } : part;
  return JSON.parse(JSON.stringify(value, replacer));
}
