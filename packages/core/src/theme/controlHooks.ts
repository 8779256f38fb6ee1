import { sortedChildKeys } from '../array/children';
import { toTexts } from '../array/lists';
import { joinPath } from '../array/paths';
import { isTrue, toText } from '../array/php';
import type { Token } from '../contracts/Tree';
import { setControlAttributes } from '../elements/controls';
import { mostFiles } from '../elements/files';
import { selectOptions } from '../elements/selectOptions';
import { markupContent, toContent } from '../render/content';
import { renderElement } from '../render/renderElement';
import { addClass, attributesOf, propertiesOf, type BuiltInHook } from './variables';

const FIXED_VALUE = /^(?:button|checkbox|hidden|image|radio|reset|submit)$/;

// Each control starts out uncontrolled, so that it works outside a form too. A form's store then takes it over.

export const input: BuiltInHook = {
  display: 'inline',
  hasChildren: true,
  isControl: true,
  variables(element, rendering) {
    const field = element['#input'] === true ? rendering.form?.fields.get(element['#path']) : undefined;
    if (field && !field.definition?.preRender) {
      // So that a type of the application's needs no more than `'#theme': 'input__time'`.
      const type = toText((element['#attributes'].type ??= toText(element['#theme']).split('__')[1] ?? 'text'));
      setControlAttributes(element, `form-${type}`, [
        '#value',
        '#min',
        '#max',
        '#step',
        '#size',
        '#maxlength',
        '#placeholder',
      ]);
    }
    const attributes = attributesOf(element, rendering);
    if (field?.control) return { attributes };
    const { value, checked, ...rest } = attributes;
    if (value !== undefined) rest[FIXED_VALUE.test(toText(rest.type)) ? 'value' : 'defaultValue'] = value;
    return { attributes: checked ? { ...rest, defaultChecked: true } : rest };
  },
};

export const textarea: BuiltInHook = {
  display: 'block',
  isControl: true,
  variables(element, rendering) {
    const attributes = attributesOf(element, rendering);
    if ('value' in attributes) delete attributes.value;
    attributes.defaultValue = toText(element['#value']).replace(/\r\n?/g, '\n');
    if (isTrue(element['#resizable'])) addClass(attributes, `resize-${toText(element['#resizable'])}`);
    return { attributes, wrapperAttributes: {} };
  },
};

export const select: BuiltInHook = {
  display: 'inline',
  isControl: true,
  variables(element, rendering) {
    const attributes = attributesOf(element, rendering);
    if ('value' in attributes) delete attributes.value;
    const chosen = toTexts(element['#value']);
    attributes.defaultValue = attributes.multiple ? chosen : (chosen[0] ?? '');
    return { attributes, options: selectOptions(element) };
  },
};

export const managedFile: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const path = element['#path'];
    const classes = [...element['#attributes'].class, 'js-form-managed-file', 'form-managed-file'];
    const part = (key: string) => markupContent(element[key], path, key, rendering);
    const others = sortedChildKeys(element).filter((key) => key !== 'upload' && key !== 'upload_button');
    const rest: Token[] = [];
    for (const key of others) renderElement(element[key], joinPath(path, key), rendering, rest);
    return {
      attributes: propertiesOf({ id: element['#id'], class: classes }, path, rendering),
      input: part('upload'),
      button: part('upload_button'),
      rest: toContent(rest, rendering),
      most: mostFiles(element),
    };
  },
};

export const passwordConfirm: BuiltInHook = { display: 'block', hasChildren: true, variables: () => ({}) };

export const autocomplete: BuiltInHook = { display: 'inline', variables: () => ({}) };
