import type { StateCondition } from '@render-array/core';
import type { State } from '../conditions/readRules';
import type { Place } from './Scene';

/** An element's rules as core's `#states`. Core notes what each one reads, and asks again only when that changes. */
export function buildStates({ element, scene }: Pick<Place, 'element' | 'scene'>, only?: State) {
  const names = element.rules.map((rule) => rule.state).filter((name) => name === (only ?? name));
  const condition =
    (name: State): StateCondition =>
    (read) =>
      scene.answers(read).state(element, name) === true;
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, condition(name)])) : undefined;
}
