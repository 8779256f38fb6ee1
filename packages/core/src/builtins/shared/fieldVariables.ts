import type { DrupalElement } from '../../array/DrupalElement';
import { isTrue, toText } from '../../array/php';
import type { HookContext } from '../../contracts/defineHook';
import type { Attributes } from '../../markup/tokens';

/** The title, the description and the place for an error, which every wrapper of a field has. */
export function fieldVariables(element: DrupalElement, context: HookContext, id = element['#id']) {
  const description = isTrue(element['#description'])
    ? context.markup(element['#description'], '#description')
    : undefined;
  return {
    title: context.markup(element['#title'], '#title'),
    titleDisplay: toText(element['#title_display']) || 'before',
    required: isTrue(element['#required']),
    description,
    descriptionDisplay: toText(element['#description_display']) || 'after',
    descriptionAttributes: (description && id ? { id: `${id}--description` } : {}) as Attributes,
    errorMarkup: element['#errors'] ? context.markup(element['#errors'], '#errors') : undefined,
    errorAttributes: (element['#id'] ? { id: `${element['#id']}--error` } : {}) as Attributes,
  };
}

export function addClass(attributes: Attributes, className: string): Attributes {
  attributes.className = attributes.className ? `${attributes.className as string} ${className}` : className;
  return attributes;
}
