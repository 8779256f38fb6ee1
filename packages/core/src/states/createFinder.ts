import { isDenied } from '../array/children';
import { toText } from '../array/php';
import type { RenderContext } from '../contracts/RenderContext';
import type { Field, Form } from '../contracts/Form';
import { parseSelector, passes, type Printed, type Step } from './parseSelector';
import { ownTag, tagsAround, tagsBeforeChildren } from './printedTags';

/** Finds fields by the jQuery selectors of `#states`, without a DOM. Gives nothing for one that it cannot read. */
export function createFinder(form: Form, context: RenderContext): (selector: string) => Field[] {
  const tagOf = remember((field: Field) => ownTag(field, context));
  const beforeChildren = remember((parent: Field) => tagsBeforeChildren(parent, context));
  const around = remember((field: Field) => [
    ...tagsAround(field, context),
    ...((field.parent && beforeChildren(field.parent).get(field)) ?? []),
  ]);
  const indexIds = remember(({ fields }: Form) => {
    const byId = new Map<string, Field[]>();
    for (const field of fields.values()) {
      const { attributes } = tagOf(field);
      for (const id of new Set([attributes.id, attributes['data-drupal-selector']].map(toText)))
        (byId.get(id) ?? byId.set(id, []).get(id)!).push(field);
    }
    return byId;
  });

  function candidates({ name, id }: Step): Iterable<Field> {
    if (name !== undefined) return form.controls.get(name.replace(/\[]$/, ''))?.fields ?? [];
    return id === undefined ? form.fields.values() : (indexIds(form).get(id) ?? []);
  }

  function matches(field: Field, steps: Step[]): boolean {
    let left = steps.length - 1;
    const meet = (tag: Printed) => {
      context.spend('comparisons', steps[left]?.tests.length ?? 0);
      if (left >= 0 && passes(tag, steps[left]!)) left--;
    };
    meet(tagOf(field));
    if (left === steps.length - 1) return false;
    for (let outer: Field | undefined = field; outer && left >= 0; outer = outer.container) {
      if (outer !== field) meet(tagOf(outer));
      around(outer).forEach(meet);
    }
    return left < 0;
  }

  const find = remember((selector: string) => {
    const chains = parseSelector(selector.trim());
    // Fields are wanted in the form's order, so several alternatives look at them all.
    const fields = chains.length > 1 ? form.fields.values() : chains[0] ? candidates(chains[0].at(-1)!) : [];
    return [...fields].filter(
      (field) =>
        (field.control || field.definition?.isGroup) &&
        !isDenied(field.element) &&
        chains.some((steps) => matches(field, steps)),
    );
  });
  return (selector) => {
    const fields = find(selector);
    context.spend('comparisons', fields.length);
    return fields;
  };
}

function remember<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => results.get(key) ?? results.set(key, work(key)).get(key)!;
}
