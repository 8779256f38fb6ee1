import { getPath, setPath } from '../array/paths';
import { largeMap, own, type PhpMap } from '../array/php';
import type { FieldError, FormOptions, Submission, Values } from '../contracts/FormState';
import type { RenderContext } from '../contracts/RenderContext';
import { toKeys } from './fields';
import { matchPattern, type MatchPattern } from './patterns';

export function createFormState(
  context: RenderContext,
  input?: PhpMap,
  matches: MatchPattern = matchPattern,
): Submission {
  const options: FormOptions = context.options;
  const values: Values = largeMap();
  const errors = new Map<string, FieldError>();
  const storage = { ...options.storage };
  let isRebuilding = false;
  const setErrorByName = (key: string, message: string, code = 'custom') => {
    if (!errors.has(key)) errors.set(key, { code, message });
  };
  const state: Submission = {
    errors,
    ...context,
    storage,
    trigger: undefined,
    lookAhead: (keys) => getPath(input, keys) ?? getPath(options.rebuild?.values ?? options.defaultValues, keys),
    matches,
    getValues: () => values,
    getValue(key) {
      const value = getPath(values, toKeys(key));
      return value === undefined ? state.lookAhead?.(toKeys(key)) : value;
    },
    setValue: (key, value) => setPath(values, toKeys(key), value, true),
    setValueForElement: (element, value) => setPath(values, element['#parents'] ?? [], value, true),
    getUserInput: () => input ?? {},
    isSubmitted: () => input !== undefined,
    getTriggeringElement: () => state.trigger,
    setError: (element, message, code) => setErrorByName(element['#parents']?.join('][') ?? '', message, code),
    setErrorByName,
    getErrors: () => Object.fromEntries([...errors].map(([key, { message }]) => [key, message])),
    hasAnyErrors: () => errors.size > 0,
    get: (name) => own(storage, name),
    set: (name, value) => setPath(storage, [name], value),
    setRebuild: (rebuild = true) => void (isRebuilding = rebuild),
    isRebuilding: () => isRebuilding,
  };
  return state;
}
