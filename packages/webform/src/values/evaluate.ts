import type { Rule, State } from '../conditions/readRules';
import type { Target } from '../conditions/readSelector';
import type { Shown } from '../conditions/readTrigger';
import { chosenKeys } from '../kinds/choices';
import type { Input, WebformData, WebformValue } from '../kinds/Kind';
import { computed } from '../kinds/scalars';
import type { Field, Model, WebformElement } from '../model/Model';
import { isBeside, lineage } from '../model/tree';
import { isMap, member, toFlag, toText } from '../support/read';
import { compute } from './compute';

/** A webform at one moment: what shows, what is required, and what would be stored. */
export interface Answers {
  model: Model;
  /** What an element's own rules say about a state. Nothing if it has none for it. */
  state(element: WebformElement, state: State): boolean | undefined;
  /** Whether conditions show an element and all its containers. */
  isVisible(element: WebformElement): boolean;
  value(field: Field): WebformValue | undefined;
  data(): WebformData;
}

/** Works everything out on demand, so that `read` is asked only for the fields that a question depends on. */
export function evaluate(model: Model, read: (field: Field) => Input): Answers {
  // A field in a cycle of conditions counts as shown, and a computed one in a cycle as blank.
  const isShown = once((element: WebformElement) => state(element, 'visible') ?? true, true);
  const input = once((field: Field): Input => {
    if (isCleared(field)) return undefined;
    return field.kind === computed ? compute(field, answers).text : read(field);
  }, '');

  const holds = (rule: Rule) => rule.holds(show);
  const show = ({ field, path }: Target) => {
    const held = isInCycle(field) ? read(field) : input(field);
    return shownAt(field.kind.toControls?.(held, field, model) ?? held, path);
  };
  const isInCycle = (field: Field) => field.kind !== computed && input.isBusy(field);

  function state(element: WebformElement, name: State): boolean | undefined {
    const rules = element.rules.filter((rule) => rule.state === name);
    if (rules.length === 0) return undefined;
    return name === 'visible' ? rules.every(holds) : rules.some(holds);
  }

  /** Hiding clears, unless the field, or a container between it and what hides it, says otherwise. */
  function isCleared(field: Field): boolean {
    if (!field.access) return false;
    for (const element of lineage(field)) {
      if (!toFlag(element.properties['#states_clear'], true)) return false;
      if (!isShown(element)) return true;
    }
    return false;
  }

  /**
   * A browser does not post what a condition on the same page disables. A required field keeps its answer all the
   * same, since Drupal would refuse the form without it.
   */
  function isDropped(field: Field): boolean {
    if (!field.access || toFlag(field.properties['#required'])) return false;
    const isOnPage = (source: Field) => isBeside(source, field);
    return lineage(field).some(({ rules }) =>
      rules.some((rule) => rule.state === 'disabled' && rule.sources.some(isOnPage) && holds(rule)),
    );
  }

  const value = once((field: Field): WebformValue | undefined => {
    if (field.sameAs && toFlag(input(field.sameAs.box))) return value(field.sameAs.source);
    if (isCleared(field)) return blank(field);
    // A part of a composite may have conditions of its own.
    const parts = field.parts.map((part) =>
      isCleared(part) ? { ...part, kind: { ...part.kind, toValue: () => blank(part) } } : part,
    );
    return field.kind.toValue(isDropped(field) ? undefined : input(field), { ...field, parts }, model);
  }, '');

  function data(): WebformData {
    const stored = [...model.fields.values()].filter(
      (field) => field.kind !== computed || toFlag(field.properties['#store']),
    );
    const entries = stored.map((field) => [field.key, value(field)] as const);
    return Object.fromEntries(entries.filter((entry): entry is [string, WebformValue] => entry[1] !== undefined));
  }

  const answers: Answers = {
    model,
    state,
    isVisible: (element) => lineage(element).every(isShown),
    value,
    data,
  };
  return answers;
}

function blank({ kind }: Field): WebformValue | undefined {
  return kind.blank ? kind.blank() : '';
}

/** What the control at a path shows. A path that goes on past a list of choices names one of its checkboxes. */
function shownAt(input: Input, [key, ...rest]: string[]): Shown {
  if (key === undefined) {
    // The number 0 is an unticked box, and the string '0' is an answer.
    if (typeof input !== 'object' || input === null) return input === 0 ? '' : toText(input);
    return (isMap(input) ? Object.values(input) : (input as unknown[])).flatMap((item) => shownAt(item, []) || []);
  }
  const isNested = isMap(input) || (Array.isArray(input) && typeof input[0] === 'object');
  return isNested ? shownAt(member(input, key), rest) : chosenKeys(input).includes(key) ? key : '';
}

/** Remembers each result, and gives `fallback` to a call that its own result depends on. */
function once<K, V>(work: (key: K) => V, fallback: V) {
  const results = new Map<K, V>();
  const busy = new Set<K>();
  const get = (key: K): V => {
    if (busy.has(key)) return fallback;
    if (!results.has(key)) {
      busy.add(key);
      results.set(key, work(key));
      busy.delete(key);
    }
    return results.get(key) as V;
  };
  return Object.assign(get, { isBusy: (key: K) => busy.has(key) });
}
