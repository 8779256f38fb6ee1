import { toText, isTrue } from '../../array/php';
import { defineElement } from '../../contracts/defineElement';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';
import { formElementHook } from '../hooks/formElement';
import { fieldDefaults, setControlAttributes } from '../shared/controls';
import { addClass } from '../shared/fieldVariables';
import { wholeText } from '../shared/textInput';

const textarea = defineElement({
  defaults: fieldDefaults('textarea', { '#cols': 60, '#rows': 5, '#resizable': 'vertical' }),
  value: wholeText,
  process(element, formState) {
    // A browser drops the line break that follows `<textarea>`, and Drupal prints none to spare.
    if (!formState.isSubmitted()) element['#value'] = toText(element['#value']).replace(/^\r?\n/, '');
  },
  preRender(element) {
    setControlAttributes(element, 'form-textarea', ['#rows', '#cols', '#maxlength', '#placeholder']);
  },
});

const hook: HookDefinition = {
  display: 'block',
  role: 'control',
  prepare(element, context) {
    const attributes = context.attributes(element['#attributes']);
    if ('value' in attributes) delete attributes.value;
    attributes.defaultValue = toText(element['#value']).replace(/\r\n?/g, '\n');
    if (isTrue(element['#resizable'])) addClass(attributes, `resize-${toText(element['#resizable'])}`);
    return { attributes, wrapperAttributes: {} };
  },
};

export const textareaHook: Options = { hooks: { textarea: hook } };

export const textareaType: Options = {
  elements: { textarea },

  extensions: [textareaHook, formElementHook],
};
