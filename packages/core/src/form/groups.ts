import { isDenied } from '../array/children';
import { type Limits, limitError } from '../array/limits';
import { joinPath } from '../array/paths';
import { toText } from '../array/php';
import type { Field, Form } from '../contracts/Form';
import type { RenderContext } from '../contracts/RenderContext';

/** Resolves each `#group` to the field that will show the element. One that names nothing leaves it in place. */
export function findGroups(form: Form, context: RenderContext): void {
  let groups: Map<string, Field> | undefined;
  for (const field of form.fields.values()) {
    const name = toText(field.element['#group']);
    if (!name || !field.parent) continue;
    groups ??= new Map(
      [...form.fields.values()]
        .filter(isGroup)
        .map((group) => [group.key, group] as const)
        .reverse(),
    );
    const group = groups.get(name);
    if (group && isInside(group, field, context.limits))
      context.report(field.path, 'An element cannot be moved into itself.', '#group');
    else if (group) field.container = group;
  }
  // A chain can also grow at its outer end, which the check of each link does not see.
  if (groups) for (const field of form.fields.values()) isInside(field, form.root, context.limits);
}

/** Moves each member to its group, for printing. */
export function moveIntoGroups(form: Form): void {
  for (const { element, parent, container, path } of form.fields.values()) {
    if (!parent || !container || container === parent) continue;
    parent.element[element['#array_parents'].at(-1)!] = null;
    container.element[`@${path}`] = element;
    container.element['#sorted'] = false;
  }
}

function isGroup({ definition, element }: Field): boolean {
  // Drupal does not make a group of tabs that cannot be seen, so their panes stand alone.
  return !!definition?.isGroup && !(isDenied(element) && element['#default_tab'] !== undefined);
}

function isInside(inner: Field, outer: Field, limits: Limits): boolean {
  let depth = 0;
  for (let field: Field | undefined = inner; field; field = field.container) {
    if (field === outer) return true;
    if (++depth > limits.depth) throw limitError('depth', limits, joinPath(outer.path, '#group'));
  }
  return false;
}
