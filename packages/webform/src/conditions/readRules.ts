import { orderedEntries } from '@render-array/core';
import type { Field, WebformElement } from '../model/Model';
import { isBeside } from '../model/tree';
import { own } from '../support/read';
import { readSelector, type Target } from './readSelector';
import { readTrigger, type Matcher, type Shown } from './readTrigger';

export type State = 'visible' | 'required' | 'disabled' | 'readonly' | 'checked' | 'expanded';
export type Condition = (show: (target: Target) => Shown) => boolean;

/** One entry of `#states`. An opposite such as `invisible` is its state with the condition turned round. */
export interface Rule {
  state: State;
  holds: Condition;
  /** The fields that it looks at. */
  sources: Field[];
}

const STATES = ['visible', 'required', 'disabled', 'readonly', 'checked', 'expanded'] as const;
const OPPOSITES: Record<string, State> = {
  invisible: 'visible',
  optional: 'required',
  enabled: 'disabled',
  readwrite: 'readonly',
  unchecked: 'checked',
  collapsed: 'expanded',
  closed: 'expanded',
};

interface Reading {
  fields: Map<string, Field>;
  /** The element whose states these are. */
  owner: WebformElement;
  sources: Field[];
  matches?: Matcher;
  report: (message: string) => void;
}

/** Compiles `#states`. As in Drupal, a state whose conditions all look at nothing is left out. */
export function readRules(states: unknown, reading: Omit<Reading, 'sources'>): Rule[] {
  return orderedEntries(states).flatMap(([written, conditions]) => {
    const name = written.replace(/^!|-slide$/g, '').replace(/^open$/, 'expanded');
    const opposite = own(OPPOSITES, name);
    const state = opposite ?? STATES.find((known) => known === name);
    if (!state) {
      reading.report(`"${written}" is not a state. Use one of ${[...STATES, ...Object.keys(OPPOSITES)].join(', ')}.`);
      return [];
    }
    const sources: Field[] = [];
    const condition = readGroup(conditions, undefined, { ...reading, sources });
    const isNegated = written.startsWith('!') !== (opposite !== undefined);
    return sources.length === 0 ? [] : [{ state, sources, holds: (show) => condition(show) !== isNegated }];
  });
}

/**
 * A map is "and". A list is "or", or "exactly one" if it holds `xor`. Its keys are selectors, and below a selector
 * they are triggers.
 */
function readGroup(group: unknown, target: Target | undefined, reading: Reading): Condition {
  const entries = orderedEntries(group);
  const members = entries
    .filter(([key, value]) => !isIndex(key) || typeof value === 'object')
    .map(([key, value]) => (isIndex(key) ? readGroup(value, target, reading) : readEntry(key, value, target, reading)));
  const words = entries.filter(([key]) => isIndex(key)).map(([, value]) => value);

  if (words.includes('xor')) return (show) => members.filter((member) => member(show)).length === 1;
  if (Array.isArray(group) || words.includes('or')) return (show) => members.some((member) => member(show));
  return (show) => members.every((member) => member(show));
}

function readEntry(key: string, value: unknown, target: Target | undefined, reading: Reading): Condition {
  if (!target) {
    const found = readSelector(key, reading.fields);
    if (found) return readGroup(value, found, reading);
    reading.report(`The selector ${key} matches no element that can be evaluated. Write it as :input[name="KEY"].`);
    return () => false;
  }
  try {
    const isMultipleSelect = target.isList && isBeside(target.field, reading.owner);
    const test = readTrigger(key, value, { isMultipleSelect, matches: reading.matches });
    reading.sources.push(target.field);
    return (show) => test(show(target));
  } catch (error) {
    reading.report(`The condition on "${target.field.key}" is ignored: ${(error as Error).message}.`);
    return () => false;
  }
}

function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}
