import { fromOrderedEntries, orderedEntries, type Translate } from '@render-array/core';
import type { ModelOptions } from '../model/Model';
import type { OptionsRequest } from '../model/WebformOptions';
import { builtInSet } from '../options/builtInSet';
import { shuffle } from '../options/shuffle';
import { specialOption } from '../options/specialOption';
import { escapeHtml } from '../support/html';
import { mapValues, member, own, toFlag, toList, toText, type Properties } from '../support/read';

const TAKES_OPTIONS =
  /^(select|radios|checkboxes|tableselect|webform_(select|radios|checkboxes|buttons|toggles)(_other)?)$/;
const TAKES_ENTITIES = /^(entity_autocomplete|webform_(entity|term)_(select|radios|checkboxes))$/;
const OTHER_PROPERTIES: Record<string, string> = {
  webform_autocomplete: '#autocomplete_items',
  webform_image_select: '#images',
  webform_likert: '#answers',
  webform_mapping: '#source',
};

/** The property of an element whose value may be the name of a set, or is left for the site to fill. */
function optionsProperty(type: string): string | undefined {
  return TAKES_OPTIONS.test(type) || TAKES_ENTITIES.test(type) ? '#options' : own(OTHER_PROPERTIES, type);
}

/** Puts real options in the place of a set's name, or says how the application can give them. */
export function supplyOptions(
  request: OptionsRequest,
  options: ModelOptions,
): { supplied?: Properties; missing?: string } {
  const property = optionsProperty(request.type);
  const written = property && request.properties[property];
  const set = typeof written === 'string' && written !== '' ? written : undefined;
  const special = [specialOption(request.properties, 'all'), specialOption(request.properties, 'none')];
  const needsEntities =
    TAKES_ENTITIES.test(request.type) && orderedEntries(written).every(([key]) => special.includes(key));
  if (!property || (set === undefined && !needsEntities)) return {};

  const resolved = (set && own(options.optionSets, set)) || options.resolveOptions?.({ ...request, set });
  // A promise is awaited by `loadOptions`, which comes back with the answer.
  const found = (resolved instanceof Promise ? undefined : resolved) ?? builtInSet(set ?? '', request.properties);
  // The names of entities are written by a site's users, so they stay text. A select prints them so anyway.
  if (found) return { supplied: { [property]: set || request.type.endsWith('select') ? found : escapeLabels(found) } };
  const onSite = request.properties['#webform_site_options'];
  if (onSite) return { supplied: { [property]: onSite } };
  if (request.type === 'entity_autocomplete' && options.canSuggest) return {};
  return {
    supplied: { [property]: {} },
    missing: set
      ? `The option set "${set}" is not built in. Give it as optionSets={{ ${set}: … }}${'#webform_key' in request.properties ? '' : ', or load the form from /fields'}.`
      : `The options of "${request.type}" are entities of the site. Give them through resolveOptions${request.type === 'entity_autocomplete' ? " or the provider's autocomplete" : ', or let a client read the Webform Elements resource'}.`,
  };
}

function escapeLabels(options: unknown): Properties {
  return mapValues(options, (label) => (typeof label === 'object' ? escapeLabels(label) : escapeHtml(toText(label))));
}

/** Plain labels for options that are pictures, or the rows of a table. */
function labelOptions({ '#type': type, '#images': images, '#options': rows }: Properties): Properties | undefined {
  if (type === 'webform_image_select')
    return { '#options': mapValues(images, (image) => toText(member(image, 'text'))) };
  const cells = (row: unknown) => toList(row).map((cell) => toText(member(cell, 'data') ?? cell));
  if (type === 'tableselect') return { '#options': mapValues(rows, (row) => cells(row).filter(Boolean).join(', ')) };
}

/** Randomizes what the element asks for, then adds the options that Webform keeps at the end. */
export function arrangeOptions(key: string, properties: Properties, t: Translate, seed?: string | number): Properties {
  const arranged = { ...properties, ...labelOptions(properties) };
  for (const name of ['#options', '#questions']) {
    if (seed !== undefined && toFlag(properties[`${name}_randomize`])) {
      arranged[name] = shuffle(arranged[name], `${seed}:${key}`);
    }
  }
  const append = (name: string, value: string, label: string) => {
    const others = orderedEntries(arranged[name]).filter(([other]) => other !== value);
    arranged[name] = fromOrderedEntries([...others, [value, label || member(arranged[name], value)]]);
  };
  for (const [which, label] of [
    ['all', t('webform_all', 'All of the above')],
    ['none', t('webform_none', 'None of the above')],
  ] as const) {
    const value = specialOption(properties, which);
    if (value !== undefined) append('#options', value, toText(properties[`#options_${which}_text`]) || label);
  }
  // In the body of /fields, Drupal has added this answer already, in the site's language.
  if (toFlag(properties['#na_answer']) && !('#webform_key' in properties)) {
    const value = toFlag(properties['#na_answer_value']) ? toText(properties['#na_answer_value']) : undefined;
    append('#answers', value ?? 'N/A', toText(properties['#na_answer_text']) || value || t('webform_na', 'N/A'));
  }
  return arranged;
}
