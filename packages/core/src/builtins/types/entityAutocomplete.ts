import type { FormElement } from '../../array/DrupalElement';
import { toList } from '../../array/lists';
import { isTrue, toText, isPhpArray } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import type { RenderContext } from '../../contracts/RenderContext';
import { reject } from '../../form/reject';
import { autocompleteHook } from '../hooks/autocomplete';
import { formElementHook } from '../hooks/formElement';
import { inputHook } from '../hooks/input';
import { lineValue } from '../shared/controls';
import { addAutocomplete } from '../shared/textInput';
import { textfield } from './textfield';

const entityAutocomplete = defineElement({
  defaults: { ...textfield.defaults, '#autocomplete_route_name': null },
  value: (element, input, formState) =>
    lineValue(element, input) ?? toLabels(element['#default_value'], element, formState),
  input: toLabels,
  validate(element, formState) {
    const unknown = entries(element).find((entry) => idOf(entry) === undefined);
    if (unknown === undefined || isTrue(element['#autocreate'])) return;
    reject(element, formState, 'entity', 'Choose "@value" from the suggestions for @title.', { value: unknown });
  },
  finalize(_value, element) {
    const found = entries(element).map((entry) => {
      const id = idOf(entry);
      return id === undefined ? { label: entry } : { target_id: id };
    });
    if (found.length === 0) return null;
    return isTrue(element['#tags']) ? found : (found[0]!.target_id ?? found[0]);
  },
  preRender(element, context) {
    textfield.preRender!({ ...element, '#autocomplete_route_name': null, '#autocomplete_callback': null }, context);
    addAutocomplete(element, context);
  },
});

const idOf = (entry: string) => /\s\(([^()]+)\)$/.exec(entry)?.[1];

/** With `#tags`, commas part the entries, and an entry that holds one is quoted. */
function entries(element: FormElement): string[] {
  const text = toText(element['#value']);
  const parts = isTrue(element['#tags']) ? (text.match(/(?:"[^"]*"?|[^,"])+/g) ?? []) : [text];
  return parts.map((part) => unquote(part.trim())).filter(Boolean);
}

const unquote = (text: string) => (/^".*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text);

/** `Label (id)` for each id, `{ id, label }` or `{ target_id }`. Text that is in that form already stays. */
function toLabels(value: unknown, element: FormElement, { options }: RenderContext): string {
  if (typeof value === 'string' && (value === '' || /[\s(,]/.test(value))) return value;
  const labels = (Array.isArray(value) || !isPhpArray(value) ? toList(value) : [value]).map((entity) => {
    const id = toText(isPhpArray(entity) ? (entity.target_id ?? entity.id) : entity);
    const label = (isPhpArray(entity) && toText(entity.label)) || (id && options.entityLabel?.(id, element)) || id;
    const text = id ? `${label} (${id})` : label;
    return /[,"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return labels.filter(Boolean).join(', ');
}

export const entityAutocompleteType: Options = {
  elements: { entity_autocomplete: entityAutocomplete },
  extensions: [inputHook, formElementHook, autocompleteHook],
};
