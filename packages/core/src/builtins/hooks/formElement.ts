import { cleanClass } from '../../array/htmlNames';
import { toText, type PhpMap, isTrue } from '../../array/php';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { fieldVariables } from '../shared/fieldVariables';

const formElement: HookDefinition = {
  display: 'block',
  role: 'item',
  prepare(element, context) {
    const id = element['#id'];
    const attributes = context.attributes(element['#wrapper_attributes']);
    // With no control to carry the id, the wrapper does.
    if (id && element['#markup'] !== undefined && element['#markup'] !== null) attributes.id = id;
    const labelAttributes = context.attributes(element['#label_attributes']);
    if (id) labelAttributes.htmlFor = toText(element['#label_for']) || id;
    if (id && element['#label_for']) labelAttributes.id = `${id}--label`;

    const variables: PhpMap = fieldVariables(element, context);
    if (element['#title'] === undefined || element['#title'] === null) variables.titleDisplay = 'none';
    variables.attributes = attributes;
    variables.labelAttributes = labelAttributes;
    variables.prefix = context.markup(element['#field_prefix'], '#field_prefix');
    variables.suffix = context.markup(element['#field_suffix'], '#field_suffix');
    variables.disabled = isTrue(element['#attributes'].disabled);
    variables.typeClass = cleanClass(element['#type'] ?? '');
    variables.nameClass = cleanClass(element['#name'] ?? '');
    return variables;
  },
};

const formElementLabel: HookDefinition = {
  display: 'inline',
  prepare(element, context) {
    const { title, titleDisplay, required } = fieldVariables(element, context);
    const attributes = context.attributes(element['#attributes']);
    const [target, id] = [toText(element['#for']), element['#id']];
    if (target || id) attributes.htmlFor = target || id;
    if (target && id) attributes.id = id;
    return { title, titleDisplay, required, attributes };
  },
};

export const formElementHook: Options = { hooks: { form_element: formElement, form_element_label: formElementLabel } };
