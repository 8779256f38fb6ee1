import { cleanClass } from '../array/htmlNames';
import { isTrue, toText, type PhpMap } from '../array/php';
import { addClass, attributesOf, fieldVariables, markupOf, propertiesOf, type BuiltInHook } from './variables';

export const formElement: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const { '#path': path, '#id': id } = element;
    const attributes = propertiesOf(element['#wrapper_attributes'], path, rendering);
    // With no control to carry the id, the wrapper does.
    if (id && element['#markup'] !== undefined && element['#markup'] !== null) attributes.id = id;
    const labelAttributes = propertiesOf(element['#label_attributes'], path, rendering);
    if (id) labelAttributes.htmlFor = toText(element['#label_for']) || id;
    if (id && element['#label_for']) labelAttributes.id = `${id}--label`;

    const variables: PhpMap = fieldVariables(element, rendering);
    if (element['#title'] === undefined || element['#title'] === null) variables.titleDisplay = 'none';
    variables.attributes = attributes;
    variables.labelAttributes = labelAttributes;
    variables.prefix = markupOf(element, '#field_prefix', rendering);
    variables.suffix = markupOf(element, '#field_suffix', rendering);
    variables.disabled = isTrue(element['#attributes'].disabled);
    variables.typeClass = cleanClass(element['#type'] ?? '');
    variables.nameClass = cleanClass(element['#name'] ?? '');
    return variables;
  },
};

export const formElementLabel: BuiltInHook = {
  display: 'inline',
  variables(element, rendering) {
    const { title, titleDisplay, required } = fieldVariables(element, rendering);
    const attributes = attributesOf(element, rendering);
    const [target, id] = [toText(element['#for']), element['#id']];
    if (target || id) attributes.htmlFor = target || id;
    if (target && id) attributes.id = id;
    return { title, titleDisplay, required, attributes };
  },
};

/** `radios` and `checkboxes`. The element's own attributes go to the fieldset and to each option. */
export const choices: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const attributes = { id: element['#id'], title: element['#attributes'].title };
    return { attributes: propertiesOf(attributes, element['#path'], rendering) };
  },
};

export const datetimeForm: BuiltInHook = {
  display: 'block',
  hasChildren: true,
  variables(element, rendering) {
    const id = element['#id'];
    const attributes = propertiesOf({ id, class: element['#attributes'].class }, element['#path'], rendering);
    if (id && element['#title']) Object.assign(attributes, { role: 'group', 'aria-labelledby': `${id}--title` });
    return { attributes };
  },
};

export const datetimeWrapper: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const variables = fieldVariables(element, rendering);
    variables.descriptionAttributes['data-drupal-field-elements'] = 'description';
    // The `h4` labels a group. As a heading it would break the page's outline.
    const titleAttributes = element['#id'] ? { id: `${element['#id']}--title`, role: 'presentation' } : {};
    return { ...variables, titleAttributes };
  },
};

export const textFormatWrapper: BuiltInHook = {
  display: 'block',
  variables(element, rendering) {
    const { description, descriptionAttributes } = fieldVariables(element, rendering);
    return {
      attributes: addClass({}, 'js-text-format-wrapper js-form-item form-item'),
      description,
      descriptionAttributes,
    };
  },
};
