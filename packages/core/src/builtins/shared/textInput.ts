import type { DrupalElement } from '../../array/DrupalElement';
import { toText } from '../../array/php';
import { type ElementDefinition, defineElement } from '../../contracts/defineElement';
import type { RenderContext } from '../../contracts/RenderContext';
import { fieldDefaults, lineValue, setControlAttributes, addWrapper } from './controls';

export const TEXT_PROPERTIES = ['#value', '#size', '#maxlength', '#placeholder', '#pattern'];

export function textInput(
  theme: string,
  type: string,
  className: string,
  size: number,
  maxlength: number,
): ElementDefinition {
  return defineElement({
    defaults: fieldDefaults(`input__${theme}`, { '#size': size, '#maxlength': maxlength }),
    value: lineValue,
    preRender(element, context) {
      element['#attributes'].type = type;
      setControlAttributes(element, className, TEXT_PROPERTIES);
      if (element['#autocomplete_route_name'] || element['#autocomplete_callback']) addAutocomplete(element, context);
    },
  });
}

export function addAutocomplete(element: DrupalElement, context: RenderContext): void {
  element['#attributes'].class.push('form-autocomplete');
  if (element['#autocomplete_callback'] || context.options.autocomplete) addWrapper(element, 'autocomplete', null, 0);
}

export const trimmed = (value: unknown) => (typeof value === 'string' ? value.trim() : value);

export const wholeText = (_element: DrupalElement, input: unknown) =>
  input === undefined || input === null ? undefined : toText(input);
