import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { fieldVariables } from '../shared/fieldVariables';

const datetimeForm: HookDefinition = {
  display: 'block',
  hasChildren: true,
  prepare(element, context) {
    const id = element['#id'];
    const attributes = context.attributes({ id, class: element['#attributes'].class });
    if (id && element['#title']) Object.assign(attributes, { role: 'group', 'aria-labelledby': `${id}--title` });
    return { attributes };
  },
};

const datetimeWrapper: HookDefinition = {
  display: 'block',
  role: 'item',
  prepare(element, context) {
    const variables = fieldVariables(element, context);
    variables.descriptionAttributes['data-drupal-field-elements'] = 'description';
    // The `h4` labels a group. As a heading it would break the page's outline.
    const titleAttributes = element['#id'] ? { id: `${element['#id']}--title`, role: 'presentation' } : {};
    return { ...variables, titleAttributes };
  },
};

export const datetimeHook: Options = { hooks: { datetime_form: datetimeForm, datetime_wrapper: datetimeWrapper } };
