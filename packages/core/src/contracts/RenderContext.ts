import type { Limits } from '../array/limits';
import type { MessageValues } from './Messages';
import type { Options } from './Options';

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

/** Gives the application's wording for `code`, else `english`, with its `@placeholders` filled. The result is text. */
export type Translate = (code: string, english: string, values?: MessageValues) => string;
