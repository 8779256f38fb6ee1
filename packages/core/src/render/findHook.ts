import type { DrupalElement } from '../array/DrupalElement';
import { toTexts } from '../array/lists';
import { own, toText } from '../array/php';
import { wrapperEntries } from '../array/wrapperEntries';
import { hookDefinition } from '../context/definitions';
import type { ElementDefinition } from '../contracts/defineElement';
import type { HookDefinition } from '../contracts/defineHook';
import type { Options } from '../contracts/Options';

export interface FoundHook {
  /** The base hook, whose variables the component gets. */
  hook: string;
  /** In rising order of precedence. */
  suggestions: readonly string[];
  definition: HookDefinition | undefined;
}

// Every field asks for one of a few names.
const resolved = new WeakMap<Options, Map<string, FoundHook | null>>();
const MOST_NAMES = 200;

/** The hook that renders an element itself: its `#theme`, or else its `#type`. */
export function findTheme(
  element: DrupalElement,
  definition: ElementDefinition | undefined,
  options: Options,
): FoundHook | undefined {
  const { '#theme': theme, '#type': type } = element;
  if (theme !== undefined && theme !== null && theme !== '') {
    const found = typeof theme === 'string' ? findHook(theme, options) : findCandidate(toTexts(theme), options);
    const isOfType = theme === definition?.defaults?.['#theme'] || options.definitionOf?.(element);
    return found && type && isOfType ? suggestType(found, type, options) : found;
  }
  if (type === undefined) return undefined;
  if (!definition && own(options.components, 'unknown_element') && !findHook(type, options)) {
    return findHook('unknown_element', options);
  }
  const wrappers = element['#theme_wrappers'];
  if (wrappers !== undefined && wrappers !== null) {
    const names = wrapperEntries(wrappers).map(([name]) => name);
    if (names.length === 0 || names.some((name) => name === type || name.startsWith(`${type}__`))) return undefined;
  }
  return findHook(type, options);
}

/** Resolves `a__b__c` to its base hook, with the longer names as suggestions. */
export function findHook(name: string, options: Options): FoundHook | undefined {
  const known = resolved.get(options) ?? resolved.set(options, new Map()).get(options)!;
  let found = known.get(name);
  if (found === undefined) {
    found = findWithSuggestions(name, options) ?? null;
    if (known.size < MOST_NAMES) known.set(name, found);
  }
  return found ?? undefined;
}

function findWithSuggestions(name: string, options: Options): FoundHook | undefined {
  const names = [name];
  for (let end = name.lastIndexOf('__'); end > 0 && names.length < 20; end = name.lastIndexOf('__', end - 2)) {
    names.unshift(name.slice(0, end));
  }
  const base = names.findIndex((candidate) => isImplemented(candidate, options) || own(options.hooks, candidate));
  if (base === -1 || !names.some((candidate) => isImplemented(candidate, options))) return undefined;
  return { hook: names[base]!, suggestions: names.slice(base + 1), definition: hookDefinition(names[base]!, options) };
}

function isImplemented(name: string, options: Options): boolean {
  return isStandard(name, options) || own(options.components, name) !== undefined;
}

/** Whether the hook can be themed without a component of the application's. */
function isStandard(name: string, { hooks, builtIns }: Options): boolean {
  return !!(own(builtIns?.hooks, name) ?? own(hooks, name)?.prepare);
}

/** A candidate that is implemented under its own name wins. Only then do they fall back, the last one first. */
function findCandidate(candidates: string[], options: Options): FoundHook | undefined {
  const exact = candidates.find((candidate) => isImplemented(candidate, options));
  const name = exact ?? candidates.findLast((candidate) => findHook(candidate, options));
  return name === undefined ? undefined : findHook(name, options);
}

/** Lets a component stand for a `#type`. It loses only to the suggestion that is named after that type. */
function suggestType(found: FoundHook, type: string, options: Options): FoundHook {
  if (!own(options.components, type) || type === found.hook || isStandard(type, options)) return found;
  const isNamedAfterType = toText(found.suggestions.at(-1)).endsWith(`__${type}`);
  return { ...found, suggestions: found.suggestions.toSpliced(isNamedAfterType ? -1 : Infinity, 0, type) };
}
