import { hasColumns, isRows, rowLimits } from '../kinds/rows';
import type { Model, WebformElement } from '../model/Model';
import { descendants } from '../model/tree';
import type { WebformDiagnostic } from '../source/Definition';
import { toFlag, toList, toText } from '../support/read';
import { isUnseen } from './startingValue';

const MODULE = 'install the render_array module and show the form with <DrupalPage>';

/** What Webform REST cannot do with this form, each with its way out, so that a developer hears before a visitor does. */
export function findRestLimits(model: Model): WebformDiagnostic[] {
  if (!model.options.isSentByRest && !model.isFromRest) return [];
  const elements = descendants(model.elements).flatMap((element) => [element, ...element.layout]);
  const limits = [
    ...limitsOfForm(model).map((limit) => ['', limit] as const),
    ...elements.map((element) => [element.path, limitOfElement(element, model)] as const),
  ];
  return [
    ...(model.site.problems ?? []).map((message) => ({ path: '', message })),
    ...limits.flatMap(([path, limit]) => (limit ? { path, message: `${limit}, or ${MODULE}.` } : [])),
  ];
}

function limitsOfForm({ settings, options, isFromRest }: Model): (string | false)[] {
  return [
    isFromRest &&
      options.settings === undefined &&
      "Webform REST does not send a form's settings or say who may use it, so its preview, drafts, confirmation, prepopulation and limit of one submission for each user are not known. Give settings ({} for the defaults)",
    /^(all|authenticated)$/.test(toText(settings.draft)) &&
      !toFlag(settings.draft_multiple) &&
      'While a visitor has a draft, Webform REST validates the draft in place of what is sent. The client works round that, but others can post anything. Turn on "Allow users to save multiple drafts"',
    (toFlag(settings.limit_user_unique) || toFlag(settings.limit_total_unique)) &&
      "Webform REST cannot edit the one submission that this form allows, so the client refuses a second. Use the form's limit of submissions instead",
    toFlag(settings.form_prepopulate_source_entity_required) &&
      'Webform REST cannot tie a submission to the source entity that this form requires. Turn that setting off',
  ];
}

function limitOfElement(element: WebformElement, model: Model): string | undefined {
  const { type, key, access, properties, kind } = element;
  if (key === 'webform_id' && kind)
    return 'Webform REST takes this key for its own, so the answer is lost. Rename the element';
  if (type === 'webform_variant')
    return 'Variants are not applied, so every visitor gets the form as it is without them. Give each variant a form of its own';
  if (
    kind &&
    isUnseen(element) &&
    model.isFromRest &&
    element.writtenDefault === '' &&
    !(key in (model.options.defaultValues ?? {}))
  )
    return 'Its default came blank from Webform REST, as a token such as [current-page:title] does. Give it through defaultValues';
  if (!access) return undefined;
  if (type === 'captcha')
    return 'Webform REST refuses every submission of a form with a CAPTCHA. Remove the element and check for spam on your own server';
  if (type === 'text_format' && toFlag(properties['#required']))
    return 'Webform REST refuses a required text_format, whatever is sent. Make it optional or a textarea';
  if (
    type === 'text_format' &&
    !properties['#format'] &&
    toList(properties['#allowed_formats']).length === 0 &&
    !model.options.hasTextFormats
  )
    return "Webform REST does not say which text format this visitor gets, so plain_text is stored. Set #allowed_formats, give the provider's textFormats";
  if (/^date(time|list)$/.test(type) && !model.options.timeZone && !model.site.timeZone)
    return "The site's time zone is not known, so this is read as UTC and may show on another day in Drupal. Give timeZone";
  if (hasRequiredEmptyRow(element))
    return "Webform REST adds an empty row and then refuses its required parts, so no answer here can be sent. Set '#multiple__empty_items': 0";
}

function hasRequiredEmptyRow(element: WebformElement): boolean {
  if (!isRows(element.kind) || element.type === 'webform_custom_composite' || rowLimits(element).empty === 0)
    return false;
  return element.parts.some(
    ({ access, properties, conditions }) =>
      access && (conditions.required || (toFlag(properties['#required']) && !hasColumns(element))),
  );
}
