export { fromOrderedEntries, orderedEntries } from './array/keyOrder';
export { RenderArrayError } from './RenderArrayError';
