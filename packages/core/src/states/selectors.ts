import { isDenied } from '../array/children';
import type { DrupalElement } from '../array/DrupalElement';
import { cleanClass } from '../array/htmlNames';
import { toTexts } from '../array/lists';
import { own, toText, type PhpMap } from '../array/php';
import { wrapperEntries } from '../array/wrapperEntries';
import type { Field, Form } from '../contracts/Form';
import type { RenderContext } from '../contracts/RenderContext';
import { readAttributes } from '../markup/readAttributes';
import { tokenize } from '../markup/tokenize';

/** A tag that a field prints, as far as a selector can tell. */
interface Printed {
  tag: string;
  attributes: PhpMap;
}
type Test = (printed: Printed) => boolean;

const PART =
  /([\s>]+)|(,)|([#.:]?)((?:[\w\u00a0-\uffff*-]|\\.)+)|\[\s*([\w-]+)\s*(?:([~^$*|!]?=)\s*(?:"([^"]*)"|'([^']*)'|((?:[^\s[\]]|\[[^\]]*])*))\s*)?]/y;

const OPERATORS: Record<string, (actual: string, wanted: string) => boolean> = {
  '=': (actual, wanted) => actual === wanted,
  '!=': (actual, wanted) => actual !== wanted,
  '^=': (actual, wanted) => actual.startsWith(wanted),
  '$=': (actual, wanted) => actual.endsWith(wanted),
  '*=': (actual, wanted) => actual.includes(wanted),
  '~=': (actual, wanted) => actual.split(/\s+/).includes(wanted),
  '|=': (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
};

/** Finds fields by the jQuery selectors of `#states`, without a DOM. Gives nothing for one that it cannot read. */
export function createFinder(form: Form, context: RenderContext): (selector: string) => Field[] {
  const [found, byId, tags] = [new Map<string, Field[]>(), new Map<string, Field[]>(), new Map<Field, Printed[]>()];
  const printed = (field: Field) => tags.get(field) ?? tags.set(field, printedTags(field, context)).get(field)!;

  function matches(field: Field, steps: Test[][]): boolean {
    const passes = (tag: Printed, step: Test[]) => step.every((test) => test(tag));
    const [own, ...around] = printed(field);
    context.spend('comparisons', steps.flat().length);
    if (!passes(own!, steps.at(-1)!)) return false;
    for (let outer = field.container; outer && steps.length > 1; outer = outer.container)
      around.push(...printed(outer));
    let left = steps.length - 2;
    for (const tag of around) if (left >= 0 && passes(tag, steps[left]!)) left--;
    return left < 0;
  }

  function withId(selector: string): Field[] | undefined {
    const id = /^[\w:]*(?:#|\[(?:id|data-drupal-selector)=["'])([\w-]+)(?:["']])?$/.exec(selector)?.[1];
    if (!id) return [...form.fields.values()];
    if (byId.size === 0) {
      for (const field of form.fields.values()) {
        const { attributes } = printed(field)[0]!;
        for (const key of new Set([attributes.id, attributes['data-drupal-selector']].map(toText)))
          (byId.get(key) ?? byId.set(key, []).get(key)!).push(field);
      }
    }
    return byId.get(id);
  }

  function find(selector: string): Field[] {
    const alternatives = parse(selector.trim());
    // Nearly every selector is by name or by id, and a large form has many.
    const name = /^[\w:]*\[name=(["'])([^"'\\]*?)(?:\[])?\1](?:\[[^\]]*])?$/.exec(selector)?.[2];
    const candidates = name === undefined ? withId(selector) : form.controls.get(name)?.fields;
    return (candidates ?? []).filter(
      (field) =>
        (field.control || field.definition?.isGroup) &&
        !isDenied(field.element) &&
        alternatives.some((steps) => matches(field, steps)),
    );
  }
  return (selector) => {
    const fields = found.get(selector) ?? found.set(selector, find(selector)).get(selector)!;
    context.spend('comparisons', fields.length);
    return fields;
  };
}

/** Alternatives, each a chain of steps from the outside in. A child is taken for any descendant. */
function parse(selector: string): Test[][][] {
  const alternatives: Test[][][] = [[[]]];
  const unescape = (text: string) => text.replace(/\\(.)/g, '$1');
  for (PART.lastIndex = 0; PART.lastIndex < selector.length;) {
    const match = PART.exec(selector);
    if (!match) return [];
    const [, space, comma, mark, word, name, operator, double, single, bare] = match;
    const steps = alternatives.at(-1)!;
    if (space) steps.push([]);
    else if (comma) alternatives.push([[]]);
    else if (name) steps.at(-1)!.push(hasAttribute(name, operator, unescape(double ?? single ?? bare ?? '')));
    else steps.at(-1)!.push(simpleTest(mark!, unescape(word!)));
  }
  return alternatives.map((steps) => steps.filter((step) => step.length > 0)).filter((steps) => steps.length > 0);
}

function simpleTest(mark: string, word: string): Test {
  if (mark === '#') return hasAttribute('id', '=', word);
  if (mark === '.') return hasAttribute('class', '~=', word);
  if (mark === '') return ({ tag }) => word === '*' || tag === word.toLowerCase();
  return word === 'input' ? ({ tag }) => /^(?:input|select|textarea)$/.test(tag) : hasAttribute('type', '=', word);
}

function hasAttribute(name: string, operator: string | undefined, wanted: string): Test {
  return ({ attributes }) => {
    const value = own(attributes, name);
    if (value === undefined || value === null) return operator === '!=';
    return !operator || OPERATORS[operator]!(toTexts(value).join(' '), wanted);
  };
}

/** The field's own tag, then those of its wrapper and its prefix. */
function printedTags({ element, definition, control }: Field, context: RenderContext): Printed[] {
  const copy: DrupalElement = { ...element, '#attributes': readAttributes(element['#attributes']) };
  if (control) definition?.preRender?.(copy, context);
  const hooks = [toText(element['#theme']), ...wrapperEntries(element['#theme_wrappers']).map(([name]) => name)];
  const tag = hooks
    .map((hook) => /^(?:input|select|textarea|form|fieldset|details|table)(?=__|$)/.exec(hook)?.[0])
    .find(Boolean);
  const name = control && element['#name'];
  const tags = [
    {
      tag: tag ?? (control ? 'input' : 'div'),
      attributes: { id: element['#id'], name, ...copy['#attributes'] } as PhpMap,
    },
  ];

  const wrapper = readAttributes(element['#wrapper_attributes']);
  const item = cleanClass(element['#name'] ?? '');
  if (name) wrapper.class.push('form-item', `form-item-${item}`, `js-form-item-${item}`);
  tags.push({ tag: 'div', attributes: wrapper });
  const opened: Printed[] = [];
  for (const token of tokenize(toText(element['#prefix']))) {
    // Each tag is kept, so it costs more than a comparison.
    context.spend('comparisons', 4);
    if (typeof token !== 'string' && !token.closes)
      opened.push({ tag: token.name, attributes: readAttributes(token.attributes) });
  }
  return tags.concat(opened.reverse());
}
