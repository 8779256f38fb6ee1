import { childKeys, isDenied } from '../array/children';
import type { FormElement } from '../array/DrupalElement';
import { isPhpArray, isTrue, toText } from '../array/php';
import { findDefinition } from '../context/definitions';
import type { Field, Form } from '../contracts/Form';
import type { FormState } from '../contracts/FormState';
import type { RenderContext } from '../contracts/RenderContext';
import { findGroups } from './groups';

/** Lists the fields, controls and buttons of a built form. */
export function indexForm(root: FormElement, source: object, formState: FormState): Form {
  const { options } = formState;
  const parts: Omit<Form, 'root'> = {
    source,
    options,
    fields: new Map(),
    byKey: new Map(),
    controls: new Map(),
    buttons: [],
    multipart: false,
    hasTag: false,
  };
  const form = parts as Form;
  form.root = addField(root, undefined, form, formState);
  findGroups(form, formState);
  return form;
}

function addField(element: FormElement, parent: Field | undefined, form: Form, context: RenderContext): Field {
  // Keys may hold dots, so two paths can read alike.
  while (form.fields.has(element['#path'])) element['#path'] += '.';
  const definition = findDefinition(element, context.options);
  const parents = element['#parents'];
  const field: Field = {
    path: element['#path'],
    key: parents.length === 1 ? parents[0]! : parents.join(']['),
    element,
    definition,
    parent,
    children: [],
    container: parent,
    owner: parent?.owner,
    control: undefined,
    states: undefined,
    showsErrors: false,
  };
  const isInput = element['#input'] === true;
  if (isInput && definition?.control !== 'none') field.owner ??= field;
  form.fields.set(field.path, field);
  const rival = form.byKey.get(field.key);
  if (parent && (!rival || (isInput && !rival.element['#input']))) form.byKey.set(field.key, field);

  const controlCount = form.controls.size;
  let hasParts = false;
  for (const key of childKeys(element)) {
    const child = element[key];
    if (!isPhpArray(child) || !isBuiltChild(child, element)) continue;
    const added = addField(child as FormElement, field, form, context);
    field.children.push(added);
    hasParts ||= !!added.control || form.controls.size > controlCount;
  }
  // Radios with no options have no control, and so post nothing.
  hasParts ||= !!definition?.validatesChildren && !element['#process'];
  if (definition?.control === 'button') form.buttons.push(field);
  else if (isInput && !hasParts && definition?.control !== 'none') addControl(field, form, context);
  if (definition?.control === 'file' && !isDenied(element)) form.multipart = true;
  return field;
}

/** What `#after_build` added, and a lazy builder, are printed but are no part of the form. */
function isBuiltChild(child: Record<string, unknown>, parent: FormElement): boolean {
  const parents = child['#array_parents'];
  return (
    typeof child['#path'] === 'string' &&
    Array.isArray(parents) &&
    !child['#lazy_builder'] &&
    parents.length > parent['#array_parents'].length
  );
}

function addControl(field: Field, form: Form, context: RenderContext): void {
  const given = toText(field.element['#name']);
  let name = given.endsWith('[]') ? given.slice(0, -2) : given;
  // Radios share a control. Others that share a name each post a value of their own.
  const kind = field.definition?.control;
  if (kind === 'checkbox' && name !== given) name += `#${toText(field.element['#return_value'])}`;
  if (kind !== 'radio' && form.controls.has(name)) name += `#${field.path}`;
  const initial = inputOf(field, field.element['#value'], context);
  field.control = form.controls.get(name);
  if (field.control) {
    field.control.initial ??= initial;
    field.control.fields.push(field);
  } else form.controls.set(name, (field.control = { name, fields: [field], initial }));
}

/** What a browser would post for a field that has this value. */
export function inputOf({ definition, element }: Field, value: unknown, context: RenderContext): unknown {
  if (definition?.input) return definition.input(value, element, context) ?? null;
  if (typeof value === 'object' && value !== null) return value;
  return value === false ? '0' : isTrue(element['#input']) ? toText(value) : value;
}
