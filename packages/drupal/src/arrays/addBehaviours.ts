import { plainText, type Options } from '@render-array/core/engine';
import { controlTag, descendants, hasClass, nameOf, wrappersOf, type PageNode } from '../model/PageNode';
import { toData, toList, toText, type Data } from '../model/read';
import { addWebformBehaviours } from './addWebformBehaviours';
import type { Conversion, Place } from './Conversion';
import { splitName } from './controlProperties';
import { statesOf } from './statesOf';
import { sitePath } from './urls';

/** Gives an element what Drupal's scripts would, going by the same classes, attributes and settings. */
export function addBehaviours(array: Data, node: PageNode, place: Place, conversion: Conversion): void {
  array['#states'] = statesOf(node, place);
  addWebformBehaviours(array, node);
  if (!controlTag(node)) return;
  const id = toText(node.attributes.id);
  if (id) place.form?.controls.set(id, place.keys);
  array['#ajax'] = ajaxOf(node, place, conversion);
  addAutocomplete(array, node, conversion);
  addMachineName(array, id, place, conversion);
  if (controlTag(node) === 'textarea') addTextFormat(array, place);
}

function ajaxOf(node: PageNode, place: Place, conversion: Conversion): Data | undefined {
  const { attributes } = node;
  const settings = toData(conversion.shown.settings.ajax)[toText(attributes.id)];
  if (settings) return toData(settings);
  if (Object.keys(attributes).some((name) => /^data-hx-(?:get|post)$/.test(name))) {
    return { htmx: attributes, event: toText(attributes['data-hx-trigger']).split(' ')[0] };
  }
  if (hasClass(node, 'use-ajax-submit')) return { url: place.form?.node.attributes.action };
  if (attributes.type !== 'file') return undefined;

  // Choosing a file presses its widget's upload button.
  const widget = place.outer.findLast((outer) => hasClass(outer, 'js-form-managed-file'));
  const isUpload = (inner: PageNode) => toText(inner.attributes['data-drupal-selector']).endsWith('upload-button');
  const button = widget && descendants(widget.children).find(isUpload);
  const press = button && ajaxOf(button, place, conversion);
  return press && { ...press, event: 'change', upload: nameOf(node) };
}

function addAutocomplete(array: Data, { attributes }: PageNode, conversion: Conversion): void {
  const url = toText(attributes['data-autocomplete-path']);
  const path = url && sitePath(url, conversion);
  if (!path) return;
  const denied = toText(attributes['data-autocomplete-first-character-denylist']);
  const source: Options['autocomplete'] = async (query, { signal }) => {
    if (denied.includes(query[0]!)) return [];
    const found = await conversion.client.json(
      `${path}${path.includes('?') ? '&' : '?'}q=${encodeURIComponent(query)}`,
      { signal },
    );
    return toList(found)
      .map((item) => (typeof item === 'string' ? { value: item } : toData(item)))
      .map(({ value, label }: Data) => ({ value: toText(value), label: plainText(label ?? value) }));
  };
  Object.assign(array, { '#autocomplete_callback': source, '#tags': true });
  (array['#theme_wrappers'] as unknown[]).unshift('autocomplete');
}

function addMachineName(array: Data, id: string, { form }: Place, { shown }: Conversion): void {
  const all = Object.entries(toData(shown.settings.machineName));
  const [selector, settings] = all.find(([, given]) => toData(given).target === `#${id}`) ?? [];
  if (!selector) return;
  const { replace_pattern, replace } = toData(settings);
  form?.later.push(() => {
    const source = form.controls.get(selector.slice(1));
    if (source)
      Object.assign(array, { '#rendered': 'machine_name', '#machine_name': { source, replace_pattern, replace } });
  });
}

/** Lets an application give formatted text its own editor, and tells that editor where the format is chosen. */
function addTextFormat(array: Data, { outer }: Place): void {
  const wrapper = outer.findLast((node) => wrappersOf(node).includes('text_format_wrapper'));
  const name = toText(array['#name']);
  const format = name.endsWith('[value]') && `${name.slice(0, -'[value]'.length)}[format]`;
  if (!wrapper || !format) return;
  const hasFormat = descendants(wrapper.children).some((node) => nameOf(node) === format);
  Object.assign(array, { '#theme': 'textarea__formatted', '#format_field': hasFormat ? splitName(format) : undefined });
}
