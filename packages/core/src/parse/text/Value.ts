/** What each reader gives. Maps keep any key in its place, and one map may be referred to from several places. */
export type Value = Scalar | Collection;
export type Scalar = string | number | boolean | null;
export type Collection = Value[] | Map<string, Value>;

export function isCollection(value: Value): value is Collection {
  return typeof value === 'object' && value !== null;
}
