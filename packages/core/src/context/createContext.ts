import { cleanId } from '../array/htmlNames';
import { limitError, withDefaultLimits } from '../array/limits';
import { joinPath } from '../array/paths';
import { RenderArrayError } from '../array/RenderArrayError';
import type { Options } from '../contracts/Options';
import type { Diagnostic, RenderContext } from '../contracts/RenderContext';
import { createTranslate } from './createTranslate';
import { layersOf, mergeOptions } from './mergeOptions';

export function createContext(given: Options, diagnostics: Diagnostic[] = []): RenderContext {
  const options = mergeOptions(layersOf(given));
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
