import { fromOrderedEntries } from '@render-array/core/engine';
import { controlTag, descendants, isForm, isNode, textOf, wrappersOf, type PageNode } from '../model/PageNode';
import { toData, toText, type Data } from '../model/read';
import { addBehaviours } from './addBehaviours';
import { controlProperties, splitName } from './controlProperties';
import type { Conversion, Convert, Place } from './Conversion';
import { toMarkup } from './toMarkup';
import { withUrls } from './urls';

/** A `#type` is tried as a hook. These are names of both, and the element has been through its own already. */
const ALSO_HOOKS = /^(?:container|details|fieldset|image|link|page|pager|select|table|textarea)$/;

/** The array of a form's element: what the built-in hooks read, made from what Drupal printed. */
export function elementArray(node: PageNode, place: Place, conversion: Conversion, convert: Convert): Data {
  const { properties, slots } = node;
  const error = slots['#errors']?.map((child) => toMarkup(child, conversion)).join('') ?? place.error;
  const attributes = withUrls(node.attributes, conversion);
  const name = toText(properties['#name']);
  const array: Data = {
    ...properties,
    '#rendered': 'part',
    '#processed': true,
    '#attributes': attributes,
    '#parents': name ? splitName(name) : (node.name || '~').split('/'),
    ...idsOf(node),
    ...(controlTag(node) && controlProperties(node)),
  };
  if (ALSO_HOOKS.test(toText(properties['#type']))) array['#theme'] ??= false;
  if (isForm(node)) Object.assign(array, { '#type': 'form', '#parents': [] });

  if (error) Object.assign(array, { '#errors': error, '#error_no_message': !slots['#errors'] });
  // The form marks what is invalid for as long as the error stands, so Drupal's marks must not stay beneath.
  if (error) array['#attributes'] = withoutErrorMarks(attributes);
  setWrappers(array, node, !!error);

  const inner = { ...place, error };
  for (const [property, children] of Object.entries(slots)) {
    if (property === '#errors') continue;
    // Only children are fields, so a slot with controls stands among them until it is printed.
    const key = `slot:${property.slice(1)}`;
    const content = convert(children, { ...inner, keys: [...place.keys, key] });
    const [first, ...others] = Object.values(content).map(toData);
    if (others.length === 0 && first?.['#markup'] !== undefined) array[property] = first['#markup'];
    else array[key] = { '#rendered': 'part', ...content };
  }
  if (/^(?:radios|checkboxes)$/.test(wrappersOf(node)[0] ?? '')) Object.assign(array, groupProperties(node));
  addBehaviours(array, node, place, conversion);
  return Object.assign(array, convert(node.children, inner));
}

/** The hooks derive the ids of a label, a description and an error from `#id`. */
function idsOf(node: PageNode): Data {
  const { attributes, properties } = node;
  const target = toData(properties['#label_attributes']).for;
  const described = toText(toData(properties['#description_attributes']).id).replace(
    /(?:--wrapper)?--description$/,
    '',
  );
  const wrapper = toData(properties['#wrapper_attributes']);
  const fallback = node.slots['#errors'] && `edit-${node.name.replace(/\W/g, '-')}`;
  const id = attributes.id ?? (described || undefined) ?? wrapper.id ?? target ?? fallback;
  const isLabel = properties['#theme'] === 'form_element_label';
  return { '#id': isLabel ? undefined : id, '#label_for': target === id ? undefined : target };
}

/** Each hook reads `#attributes`, so an outer one gets its own in their place. */
function setWrappers(array: Data, node: PageNode, hasError: boolean): void {
  const outer = toData(node.properties['#wrapper_attributes']);
  const wrappers = wrappersOf(node);
  array['#theme_wrappers'] = wrappers.map((hook, index) => {
    const isOuter = hook !== 'form_element' && (index > 0 || node.properties['#theme']);
    if (isOuter) return { [hook]: { '#attributes': hasError ? withoutErrorMarks(outer) : outer } };
    return hook === 'container' && !node.properties['#has_parent'] ? { container: { '#array_parents': null } } : hook;
  });
  if (wrappers.includes('details')) array['#open'] = !!node.attributes.open;
}

/** What lets a group of boxes be read and set as one field, as its replacement will. */
function groupProperties(node: PageNode): Data {
  const [hook] = wrappersOf(node);
  const type = hook === 'radios' ? 'radio' : 'checkbox';
  const boxes = descendants(node.children).filter((box) => controlTag(box) && box.attributes.type === type);
  const valueOf = (box: PageNode) => toText(box.attributes.value);
  const ticked = boxes.filter(({ attributes }) => attributes.checked).map(valueOf);
  const titleOf = ({ slots }: PageNode) =>
    textOf(slots['#title']?.filter((child) => !isNode(child) || child.kind === 'tag') ?? []);
  if (node.properties['#wrapped_label']) for (const box of boxes) box.properties['#wrapped_label'] = true;
  return {
    '#rendered': hook,
    '#input': boxes.length > 0,
    '#options': fromOrderedEntries(boxes.map((box) => [valueOf(box), titleOf(box)])),
    '#default_value': hook === 'radios' ? (ticked[0] ?? null) : Object.fromEntries(ticked.map((key) => [key, key])),
    '#value': undefined,
    '#processed': false,
  };
}

function withoutErrorMarks({ 'aria-invalid': _, ...attributes }: Data): Data {
  return {
    ...attributes,
    class: toText(attributes.class)
      .replace(/(?:^| )error(?= |$)/, '')
      .trim(),
  };
}
