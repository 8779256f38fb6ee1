import { cleanId } from './array/htmlNames';
import { joinPath } from './array/paths';
import { limitError, withDefaultLimits, type Limits } from './limits';
import { layersOf, mergeOptions } from './mergeOptions';
import type { Options } from './Options';
import { RenderArrayError } from './RenderArrayError';
import { createTranslate, type Translate } from './translate';

/** Something wrong with an array that did not stop it from rendering. */
export interface Diagnostic {
  /** As in `address.city.#options`. */
  path: string;
  message: string;
}

/** What every callback can reach while one array is worked on. */
export interface RenderContext {
  readonly options: Options;
  readonly limits: Limits;
  readonly t: Translate;
  /** Adds a diagnostic about the element at `path`, or about one of its properties. */
  report(path: string, message: string, property?: string): void;
  /** Counts what a type generates towards a limit, and refuses the array once that is passed. */
  spend(limit: 'elements' | 'outputSize' | 'tokens' | 'comparisons', amount: number): void;
  /** Makes an `id` of any text, numbered if it is taken. `isClean` says that it is an id already. */
  uniqueId(text: string, isClean?: boolean): string;
}

export function createContext(given: Options, diagnostics: Diagnostic[] = []): RenderContext {
  const options = given.extensions ? mergeOptions(layersOf(given)) : given;
  const limits = withDefaultLimits(options.limits);
  const spent = { elements: 0, outputSize: 0, tokens: 0, comparisons: 0 };
  const ids = new Map<string, number>();
  const reported = new Set<string>();
  return {
    options,
    limits,
    spend(limit, amount) {
      if ((spent[limit] += amount) > limits[limit]) throw limitError(limit, limits);
    },
    t: createTranslate(options),
    report(elementPath, message, property) {
      const path = property ? joinPath(elementPath, property) : elementPath;
      if (!reported.has(path + message)) diagnostics.push({ path, message });
      reported.add(path + message);
    },
    uniqueId(text, isClean) {
      const id = isClean ? text : cleanId(text);
      const count = (ids.get(id) ?? 0) + 1;
      ids.set(id, count);
      return count === 1 ? id : `${id}--${count}`;
    },
  };
}

/** Keeps one element's failure from taking the page with it. A limit or a cycle refuses the whole array. */
export function reportFailure(error: unknown, path: string, context: RenderContext): void {
  if (error instanceof RenderArrayError && (error.code === 'limit' || error.code === 'cycle')) throw error;
  context.report(path, `The element is left out: ${error instanceof Error ? error.message : String(error)}`);
}
