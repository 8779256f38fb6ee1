import { toText } from '../../array/php';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { setControlAttributes } from '../shared/controls';

const FIXED_VALUE = /^(?:button|checkbox|hidden|image|radio|reset|submit)$/;

// Each control starts out uncontrolled, so that it works outside a form too. A form's store then takes it over.

const input: HookDefinition = {
  display: 'inline',
  hasChildren: true,
  role: 'control',
  prepare(element, context) {
    const field = element['#input'] === true ? context.field : undefined;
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
    const attributes = context.attributes(element['#attributes']);
    if (field?.hasControl) return { attributes };
    const { value, checked, ...rest } = attributes;
    if (value !== undefined) rest[FIXED_VALUE.test(toText(rest.type)) ? 'value' : 'defaultValue'] = value;
    return { attributes: checked ? { ...rest, defaultChecked: true } : rest };
  },
};

export const inputHook: Options = { hooks: { input } };
