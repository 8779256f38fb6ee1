import { orderedEntries } from '../array/keyOrder';
import { toTexts } from '../array/lists';
import { isPhpArray, isTrue, own, toText } from '../array/php';
import type { Field, Form } from '../contracts/Form';
import type { RenderContext } from '../contracts/RenderContext';
import type { Condition, Reader, StateCondition, StateName } from '../contracts/States';
import { createFinder } from './selectors';

const STATES = /^(?:visible|disabled|required|readonly|checked|collapsed)$/;
/** Drupal knows these, and does nothing for them. */
const INERT = /^(?:valid|touched|relevant)$/;
const ALIASES: Record<string, string> = {
  closed: 'collapsed',
  enabled: '!disabled',
  expanded: '!collapsed',
  filled: '!empty',
  invalid: '!valid',
  invisible: '!visible',
  irrelevant: '!relevant',
  open: '!collapsed',
  optional: '!required',
  readwrite: '!readonly',
  unchecked: '!checked',
  untouched: '!touched',
};

/** Turns each field's `#states` into functions. */
export function compileStates(form: Form, context: RenderContext): void {
  const find = createFinder(form, context);
  for (const field of form.fields.values()) {
    if (!field.element['#states']) continue;
    const report = (message: string) => context.report(field.path, message, '#states');
    if (!isPhpArray(field.element['#states'])) report('Give conditions by state, such as { "visible": { … } }.');
    for (const [given, conditions] of orderedEntries(field.element['#states'])) {
      const [name, isInverted] = resolveName(given);
      if (!STATES.test(name)) {
        if (!INERT.test(name)) report(`Unknown state "${given}". Use one such as visible, enabled or required.`);
        continue;
      }
      const holds = compile(conditions, undefined, { find, report });
      if (!holds) continue;
      const states = (field.states ??= {});
      const earlier = states[name as StateName];
      const condition: Condition = (reader) => holds(reader) !== isInverted;
      // With both `visible` and `invisible`, either may hide; with `enabled` and `disabled`, either may disable.
      const combine = name === 'visible' ? 'every' : 'some';
      states[name as StateName] = earlier ? (reader) => [earlier, condition][combine]((one) => one(reader)) : condition;
    }
  }
}

interface Scope {
  find(selector: string): Field[];
  report(message: string): void;
}

function resolveName(given: string): [name: string, isInverted: boolean] {
  const bare = given.replace(/^!+/, '');
  const alias = own(ALIASES, bare) ?? bare;
  const name = alias.replace('!', '');
  return [name, (given.length - bare.length + alias.length - name.length) % 2 === 1];
}

/** A map needs all of its conditions, and a list any, or exactly one if it holds `xor`. */
function compile(conditions: unknown, selector: string | undefined, scope: Scope): Condition | undefined {
  if (typeof conditions === 'function')
    return (reader) => Boolean((conditions as StateCondition)(reader.value, reader.inputByName));
  const parts = orderedEntries(conditions).flatMap(([key, value]) => {
    if (/^\d/.test(key)) return compile(value, selector, scope) ?? [];
    return selector === undefined ? (compile(value, key, scope) ?? []) : trigger(selector, key, value, scope);
  });
  if (parts.length <= 1) return parts[0];
  if (!Array.isArray(conditions)) return (reader) => parts.every((part) => part(reader));
  if (!conditions.includes('xor')) return (reader) => parts.some((part) => part(reader));
  return (reader) => parts.filter((part) => part(reader)).length === 1;
}

function trigger(selector: string, given: string, wanted: unknown, { find, report }: Scope): Condition {
  const [name, isInverted] = resolveName(given);
  const fields = find(selector);
  const test = own(TRIGGERS, name);
  if (fields.length === 0) report(`The selector ${selector} matches no field. Check it against the fields' names.`);
  if (!test) report(`Unknown trigger "${given}". Use checked, value, empty or collapsed, or their opposites.`);
  if (!test || fields.length === 0) return () => isInverted;
  return (reader) => test(fields, wanted, reader) !== isInverted;
}

const TRIGGERS: Record<string, (fields: Field[], wanted: unknown, reader: Reader) => boolean> = {
  checked: (fields, wanted, reader) => fields.some((field) => isTicked(field, reader)) === isTrue(wanted),
  collapsed: (fields, wanted, reader) => !reader.isOpen(fields[0]!) === isTrue(wanted),
  empty: (fields, wanted, reader) => toTexts(valueOf(fields, reader)).every((text) => text === '') === isTrue(wanted),
  value(fields, wanted, reader) {
    const value = valueOf(fields, reader);
    if (wanted instanceof RegExp) return typeof value === 'string' && wanted.test(value);
    if (typeof wanted === 'boolean' && fields[0]!.definition?.control) return (value !== null) === wanted;
    if (!Array.isArray(wanted)) return typeof value === 'string' && value === toText(wanted);
    const keys = toTexts(wanted);
    return Array.isArray(value) && value.length === keys.length && keys.every((key) => value.includes(key));
  },
};

export function isTicked({ control, definition, element }: Field, reader: Pick<Reader, 'input'>): boolean {
  const isBox = definition?.control === 'checkbox' || definition?.control === 'radio';
  return isBox && !!control && reader.input(control) === toText(element['#return_value']);
}

/** The value of the first ticked box, or else of the first control. */
function valueOf(fields: Field[], reader: Reader): unknown {
  const kind = fields[0]!.definition?.control;
  const field = kind === 'checkbox' || kind === 'radio' ? fields.find((box) => isTicked(box, reader)) : fields[0];
  const input = field?.control ? reader.input(field.control) : null;
  return kind === 'file' ? (input as File[] | null)?.[0]?.name : input;
}
