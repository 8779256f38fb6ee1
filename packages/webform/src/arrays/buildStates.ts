import type { StateCondition } from '@render-array/core';
import { computed } from '../kinds/scalars';
import type { State, Target } from '../model/Answers';
import { lineage } from '../model/tree';
import type { Place, Scene } from './Scene';

/** An element's conditions as core's `#states`. Core notes what each one reads, and asks again when that changes. */
export function buildStates({ element, scene }: Pick<Place, 'element' | 'scene'>, only?: State) {
  const states = Object.entries(element.conditions)
    .filter(([name]) => name === (only ?? name))
    .map(([name, { holds, sources }]): [string, StateCondition] => [
      name,
      sources.some(isDerived)
        ? (...reader) => holds(sharedAnswers(scene, ...reader))
        : (read) => holds(scene.answers(read)),
    ]);
  return states.length > 0 ? Object.fromEntries(states) : undefined;
}

/** One evaluation for all who ask between two edits. Otherwise each link of a chain would walk the whole chain. */
export function sharedAnswers(scene: Scene, ...[read, , memo]: Parameters<StateCondition>) {
  const shared = memo();
  if (!shared.has(scene)) shared.set(scene, scene.answers(read));
  return shared.get(scene) as ReturnType<Scene['answers']>;
}

function isDerived({ field }: Target): boolean {
  return field.kind === computed || lineage(field).some(({ conditions }) => conditions.visible);
}
