import { orderedEntries } from '../array/keyOrder';
import { isPhpArray, own } from '../array/php';
import type { StateCondition, StateName, StateTrigger, Watched } from '../contracts/States';
import { coreTriggers } from './coreTriggers';
import { resolveName } from './stateNames';

/** What conditions are about. A `Source` is what a selector finds, and a `View` is the form at one moment. */
export interface ConditionScope<Source, View> {
  /** The same object for all the conditions of one form. */
  form: object;
  /** Triggers besides Drupal's own. */
  triggers?: Readonly<Record<string, StateTrigger>>;
  find(selector: string): Source | undefined;
  watch(source: Source, view: View): Watched;
  /** Runs a condition that is a function. Without this, such a condition is ignored. */
  call?(condition: StateCondition, view: View): unknown;
  report(message: string): void;
  /** Whether a selector may match nothing. A live Drupal prints conditions on fields that it has left out. */
  isRendered?: boolean;
}

/** When each state holds, and what that depends on. An opposite such as `invisible` is part of its state. */
export type Conditions<Source, View> = Partial<Record<StateName, { holds: Test<View>; sources: Source[] }>>;

type Test<View> = (view: View) => boolean;

const STATES = /^(?:visible|disabled|required|readonly|checked|collapsed)$/;
/** Drupal knows these, and does nothing for them. */
const INERT = /^(?:valid|touched|relevant)$/;
const LONGEST_SELECTOR = 5000;

/**
 * Compiles one element's `#states`, and adds them to `conditions`. `<RenderArray>` does this by itself: call it only
 * for conditions on what is not in the array, such as the other pages of a wizard.
 */
export function compileConditions<Source, View>(
  states: unknown,
  scope: ConditionScope<Source, View>,
  conditions: Conditions<Source, View> = {},
): Conditions<Source, View> {
  if (states && !isPhpArray(states)) scope.report('Give conditions by state, such as { "visible": { … } }.');
  for (const [given, written] of orderedEntries(states)) {
    const [name, isInverted] = resolveName(given);
    if (!STATES.test(name)) {
      if (!INERT.test(name)) scope.report(`Unknown state "${given}". Use one such as visible, enabled or required.`);
      continue;
    }
    const compiled = compileState(written, scope);
    if (!compiled) continue;
    const holds: Test<View> = (view) => compiled.test(view) !== isInverted;
    const earlier = conditions[name as StateName];
    // With both `visible` and `invisible`, either may hide; with `enabled` and `disabled`, either may disable.
    const combine = name === 'visible' ? 'every' : 'some';
    conditions[name as StateName] = {
      holds: earlier ? (view) => [earlier.holds, holds][combine]((one) => one(view)) : holds,
      sources: [...(earlier?.sources ?? []), ...compiled.sources],
    };
  }
  return conditions;
}

/** Gives nothing where the conditions look at nothing. Drupal never acts on such a state. */
function compileState<Source, View>(written: unknown, scope: ConditionScope<Source, View>) {
  const sources: Source[] = [];
  let hasFunction = false;

  /** A map needs all of its conditions, and a list any, or exactly one if it holds `xor`. */
  function group(members: unknown, selector?: string): Test<View> | undefined {
    if (typeof members === 'function' && scope.call) {
      hasFunction = true;
      return (view) => Boolean(scope.call?.(members as StateCondition, view));
    }
    const parts = orderedEntries(members).flatMap(([key, value]) => {
      if (/^\d/.test(key)) return group(value, selector) ?? [];
      return (selector === undefined ? group(value, key) : trigger(selector, key, value)) ?? [];
    });
    if (parts.length <= 1) return parts[0];
    if (!Array.isArray(members)) return (view) => parts.every((part) => part(view));
    if (!members.includes('xor')) return (view) => parts.some((part) => part(view));
    return (view) => parts.filter((part) => part(view)).length === 1;
  }

  function trigger(selector: string, given: string, reference: unknown): Test<View> | undefined {
    const [name, isInverted] = resolveName(given);
    // Webform writes its triggers inside Drupal's, as in `value: { less: 5 }`.
    if (name === 'value' && isPhpArray(reference) && !Array.isArray(reference)) {
      const inner = group(reference, selector);
      return inner && ((view) => inner(view) !== isInverted);
    }
    const [source, test] = [findSource(selector, scope), compileTrigger(name, reference, scope)];
    if (source === undefined || !test) return () => isInverted;
    sources.push(source);
    return (view) => test(scope.watch(source, view)) === !isInverted;
  }

  const test = group(written);
  return test && (sources.length > 0 || hasFunction) ? { test, sources } : undefined;
}

function findSource<Source>(selector: string, scope: ConditionScope<Source, never>): Source | undefined {
  if (selector.length > LONGEST_SELECTOR) {
    scope.report(`A selector is past the limit of ${LONGEST_SELECTOR} characters, and is ignored.`);
    return undefined;
  }
  const source = scope.find(selector);
  if (source === undefined && !scope.isRendered)
    scope.report(`The selector ${selector} matches no field. Check it against the fields' names.`);
  return source;
}

function compileTrigger(name: string, reference: unknown, scope: ConditionScope<unknown, never>) {
  const trigger = own(scope.triggers, name) ?? own(coreTriggers, name);
  try {
    if (trigger) return trigger(reference, scope.form);
    const known = Object.keys({ ...coreTriggers, ...scope.triggers }).join(', ');
    scope.report(`Unknown trigger "${name}". Use ${known} or their opposites, or add it to the triggers option.`);
  } catch (error) {
    scope.report(`The trigger "${name}" is ignored: ${error instanceof Error ? error.message : String(error)}`);
  }
}
