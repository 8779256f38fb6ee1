export { parse, type ParseOptions } from './parse';
export type { Skip } from './text/Skip';
