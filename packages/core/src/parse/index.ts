export { parse, type ParseOptions } from './parse';
