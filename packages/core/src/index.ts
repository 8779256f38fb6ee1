import * as engine from './engine';
import { allBuiltIns } from './builtins/allBuiltIns';

export * from './engine';

/**
 * Turns a render array into a tree of text, tags and themed elements. The array is not changed.
 *
 * What is wrong with one element is listed in `diagnostics`. A `RenderArrayError` is thrown only for input that is no
 * array, has a cycle or is past a limit.
 */
export const normalize: typeof engine.normalize = (array, options) => engine.normalize(array, withBuiltIns(options));

/**
 * Validates a post against the array that rendered the form, and runs its `#submit` callbacks if it is valid. Input
 * for fields that are disabled, inaccessible or unknown is ignored.
 */
export const processSubmission: typeof engine.processSubmission = (array, body, options) =>
  engine.processSubmission(array, body, withBuiltIns(options));

/** A type's definition, to extend it: `defineElement({ ...elementDefinition('textfield'), validate })`. */
export const elementDefinition: typeof engine.elementDefinition = (type, options) =>
  engine.elementDefinition(type, withBuiltIns(options));

function withBuiltIns<T extends engine.Options>(options: T | undefined): T {
  return { ...options, builtIns: allBuiltIns } as T;
}
