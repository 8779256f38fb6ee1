import { createSettler, type Watched } from '@render-array/core';
import { chosenKeys } from '../kinds/choices';
import { computed } from '../kinds/scalars';
import type { Answers, Computed, Target } from '../model/Answers';
import type { Input, WebformData, WebformValue } from '../model/Kind';
import type { Field, Model, WebformElement } from '../model/Model';
import { isBeside, isField, lineage } from '../model/tree';
import { isMap, member, toFlag, toText } from '../support/read';
import { createComputer, NOTHING } from './createComputer';

/** Works everything out on demand, so that `read` is asked only for the fields that a question depends on. */
export function evaluate(model: Model, read: (field: Field) => Input): Answers {
  const shown = new Map<WebformElement, boolean>();
  const results = new Map<WebformElement, Computed>();
  const computer = createComputer(model);
  const isComputed = (element: WebformElement): element is Field => isField(element) && element.kind === computed;
  const settle = createSettler<WebformElement>(
    (element) => [
      element.parent,
      ...(element.conditions.visible?.sources ?? []).map(({ field }) => field),
      ...(isComputed(element) ? computer.needs(element) : []),
    ],
    (element) => {
      shown.set(element, answers.state(element, 'visible') ?? true);
      if (isComputed(element)) results.set(element, computer.compute(element, answers));
    },
  );
  // Until a cycle of conditions is settled, an element in it counts as shown, and a computed one as blank.
  const isShown = (element: WebformElement) => (settle(element), shown.get(element) ?? true);
  const resultOf = (field: Field) => (settle(field), results.get(field) ?? NOTHING);

  function input(field: Field): Input {
    if (isCleared(field)) return undefined;
    return field.kind === computed ? resultOf(field).text : read(field);
  }

  function watch({ field, path, except, isLiveList }: Target): Watched {
    const held = input(field);
    const all = shownAt(field.kind.toControls?.(held, field, model) ?? held, path);
    const value = Array.isArray(all) ? all.filter((key) => !except.includes(key)) : except.includes(all) ? '' : all;
    return { value, checked: value.length > 0, matchesAny: !isLiveList };
  }

  /** Hiding clears, unless the field, or a container between it and what hides it, says otherwise. */
  function isCleared(field: Field): boolean {
    if (!field.hasConditions) return false;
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
    return lineage(field).some(
      ({ conditions: { disabled } }) =>
        disabled?.sources.some((source) => isBeside(source.field, field)) && disabled.holds(answers),
    );
  }

  function value(asked: Field): WebformValue | undefined {
    const copiers = new Set<Field>();
    let field = asked;
    for (; field.sameAs && toFlag(input(field.sameAs.box)); field = field.sameAs.source) {
      if (copiers.has(field)) return '';
      copiers.add(field);
    }
    if (isCleared(field)) return blank(field);
    // A part of a composite may have conditions of its own.
    const parts = field.parts.map((part) =>
      isCleared(part) ? { ...part, kind: { ...part.kind, toValue: () => blank(part) } } : part,
    );
    return field.kind.toValue(isDropped(field) ? undefined : input(field), { ...field, parts }, model);
  }

  function data(): WebformData {
    const stored = [...model.fields.values()].filter(
      (field) => field.kind !== computed || toFlag(field.properties['#store']),
    );
    const entries = stored.map((field) => [field.key, value(field)] as const);
    computer.checkBudget();
    return Object.fromEntries(entries.filter((entry): entry is [string, WebformValue] => entry[1] !== undefined));
  }

  const answers: Answers = {
    model,
    watch,
    state: (element, name) => element.conditions[name]?.holds(answers),
    isVisible: (element) => lineage(element).every(isShown),
    computed: resultOf,
    spend: computer.spend,
    value,
    data,
  };
  return answers;
}

function blank({ kind }: Field): WebformValue | undefined {
  return kind.blank ? kind.blank() : '';
}

/** What the control at a path shows. A path that goes on past a list of choices names one of its checkboxes. */
function shownAt(input: Input, [key, ...rest]: string[]): string | string[] {
  if (key === undefined) {
    // The number 0 is an unticked box, and the string '0' is an answer.
    if (typeof input !== 'object' || input === null) return input === 0 ? '' : toText(input);
    return (isMap(input) ? Object.values(input) : (input as unknown[])).flatMap((item) => shownAt(item, []) || []);
  }
  const isNested = isMap(input) || (Array.isArray(input) && typeof input[0] === 'object');
  return isNested ? shownAt(member(input, key), rest) : chosenKeys(input).includes(key) ? key : '';
}
