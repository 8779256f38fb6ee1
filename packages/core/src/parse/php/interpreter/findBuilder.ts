import type { Node } from '../syntax/Node';
import { errorIn } from './report';
import type { Owner, Scope } from './Scope';

export interface Builder {
  routine: Node<'function' | 'method'>;
  owner?: Owner;
}

/** Where Drupal's forms, plugins and controllers build their array, the likeliest first. */
const BUILDERS = [
  'buildForm',
  'form',
  'build',
  'blockForm',
  'buildConfigurationForm',
  'settingsForm',
  'formElement',
  'buildOptionsForm',
];

/** The function or method that is named as a builder is. A class wins over a parent that is in the text too. */
export function findNamedBuilder(scope: Scope): Builder | undefined {
  const parents = new Set(Array.from(scope.classes.values(), ({ parentName }) => parentName));
  const isParent = ({ owner }: Builder) => Number(!!owner && parents.has(owner.name));
  const all = routinesOf(scope).sort((a, b) => isParent(a) - isParent(b));
  return BUILDERS.map((name) => all.find(({ routine }) => routine.name.name === name)).find(Boolean);
}

/** The only function that may build an array. There is none if the text has no functions. */
export function findOnlyBuilder(scope: Scope): Builder | undefined {
  const all = routinesOf(scope);
  const candidates = all.length > 1 ? all.filter(({ routine }) => mayBuild(routine)) : all;
  if (!all[0] || candidates.length === 1) return candidates[0];
  throw errorIn(scope, all[0].routine, 'It is not clear which function builds the array. Give that one alone.');
}

function routinesOf({ functions, classes }: Scope): Builder[] {
  const methods = [...classes.values()].flatMap((owner) =>
    [...owner.methods.values()].map((routine) => ({ routine, owner })),
  );
  return [...Array.from(functions.values(), (routine) => ({ routine })), ...methods];
}

/** Tells a controller's method from its constructor, and a form function from its handlers. */
function mayBuild({ name, body }: Builder['routine']): boolean {
  const last = body?.children.at(-1);
  const returned = last?.kind === 'return' ? last.expr?.kind : undefined;
  return returned === 'array' || returned === 'variable' || /(?:_a|A)lter$/.test(name.name);
}
