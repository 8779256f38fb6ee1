import { fromOrderedEntries } from '@render-array/core';
import { childEntries, isMap, member, omit, pick, toList, toMap, toText, type Properties } from '../support/read';
import type { Definition } from './Definition';

const ADDED_BY_BUILDING =
  /^#(_.*|id|name|input|theme|theme_wrappers|prefix|suffix|errors|groups|attached|cache|processed|sorted|defaults_loaded|after_build_done|ajax_.*|has_garbage_value|checked|upload_.*|label_for|files|rows|size|optional)$/;
const TEXTS = [
  '#description',
  '#help',
  '#more',
  '#message_message',
  '#terms_content',
  '#field_prefix',
  '#field_suffix',
];

const LATER_PAGES =
  'This is the body of /elements, which lacks the rules of the later pages: Drupal builds only the first page, so ' +
  'the others do not say what is required or has no access. Load /fields or the config export instead.';

/** Whether these elements are the body of `/elements`: a form that Drupal has already built. */
export function isBuilt(elements: Properties): boolean {
  return '#array_parents' in elements;
}

/** Takes a built form back to the elements that its site builder wrote, so that all sources are treated alike. */
export function unbuild(built: Properties): Pick<Definition, 'elements' | 'diagnostics'> {
  const pages = childEntries(built).filter(([, child]) => isPage(child));
  return {
    elements: fromOrderedEntries(unbuildChildren(built)),
    diagnostics: pages.length > 1 ? [{ path: '', message: LATER_PAGES }] : [],
  };
}

function isPage(element: Properties): boolean {
  return element['#webform_plugin_id'] === 'webform_wizard_page';
}

/** Children without a `#webform_key` are parts that building added. */
function unbuildChildren(built: Properties): [string, Properties][] {
  return childEntries(built)
    .filter(([, child]) => '#webform_key' in child)
    .map(([key, child]) => [key, fromOrderedEntries([...Object.entries(restore(child)), ...unbuildChildren(child)])]);
}

function restore(built: Properties): Properties {
  const row = toMap(built['#element']);
  const inner = built['#type'] === 'webform_multiple' && '#type' in row ? row : {};
  const element = omit({ ...inner, ...pick(built, /^#/) }, ADDED_BY_BUILDING);
  const type = built['#webform_plugin_id'] === 'webform_element' ? built['#type'] : built['#webform_plugin_id'];

  element['#type'] = type ?? built['#type'];
  // Building denies access to all of a later page. Only what it has prepared keeps a note of its own access.
  element['#access'] = isPage(built) || built['#_webform_access'];
  element['#required'] = built['#_required'] ?? member(built.mail_1, '#required') ?? built['#required'];
  element['#states'] = isMap(built['#_webform_states']) ? built['#_webform_states'] : built['#states'];
  element['#title_display'] = built['#_title_display'] ?? built['#title_display'];
  element['#options'] = restoreOptions(built);
  if (type === 'textarea') element['#rows'] = built['#rows'];
  if (type !== 'value') delete element['#value'];
  if (element['#markup'] === '') delete element['#markup'];
  for (const name of TEXTS) element[name] = restoreText(element[name]);
  for (const name of ['#attributes', '#wrapper_attributes', '#label_attributes']) {
    element[name] = restoreAttributes(element[name]);
  }
  return Object.fromEntries(Object.entries(element).filter(([, value]) => value !== undefined && value !== null));
}

/** An element with "other" hands its options to the part that shows them. */
function restoreOptions(built: Properties): unknown {
  const options =
    built['#options'] ?? member(built.select ?? built.radios ?? built.checkboxes ?? built.buttons, '#options');
  return isMap(options) ? omit(options, /^(_other_)?$/) : options;
}

function restoreText(text: unknown): unknown {
  return isMap(text) ? restoreText(text['#markup'] ?? text['#text'] ?? text.description) : text;
}

/** Only the site builder's own classes and style: the other attributes are derived from properties again. */
function restoreAttributes(attributes: unknown): Properties | undefined {
  const classes = toList(member(attributes, 'class')).filter(
    (name) => !/^(js-|webform-|form-actions)/.test(toText(name)),
  );
  const kept = { ...pick(toMap(attributes), /^style$/), ...(classes.length > 0 && { class: classes }) };
  return Object.keys(kept).length > 0 ? kept : undefined;
}
