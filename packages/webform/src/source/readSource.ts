import { RenderArrayError } from '@render-array/core';
import { parseJson, parseYaml } from '@render-array/core/parse/data';
import { childEntries, isMap, member, toList, toMap, toText, type Properties } from '../support/read';
import { SITE_FACTS, type Definition, type SiteFacts } from './Definition';
import { restorePageTokens } from './restorePageTokens';
import { isBuilt, unbuild } from './unbuild';

/** Tells the kinds of source apart, and reads any of them. */
export function readSource(source: unknown): Definition {
  if (source === '' || source === '""') {
    const message = 'The source is empty, as the body of /elements is for a closed form. It is shown as closed.';
    return { ...readSource({ id: '', status: 'closed' }), diagnostics: [{ path: '', message }] };
  }
  const map = unwrapResource(readMap(source));
  const config = isConfig(map) ? map : { elements: map };
  const written = readElements(config.elements);
  const { elements, diagnostics } = isBuilt(written) ? unbuild(written) : { elements: written, diagnostics: [] };
  const isFromRest = isBuilt(written) || childEntries(written).some(([, child]) => '#webform_key' in child);
  const site = readSiteFacts(toMap(written[SITE_FACTS]));
  return {
    id: toText(config.drupal_internal__id ?? config.id ?? childEntries(written)[0]?.[1]['#webform']),
    title: toText(config.title),
    status: {
      state: config.status === false || config.archive === true ? 'closed' : toText(config.status),
      open: toText(config.open),
      close: toText(config.close),
    },
    elements: isFromRest ? restorePageTokens(elements) : elements,
    settings: toMap(config.settings),
    isFromRest,
    site,
    diagnostics,
  };
}

function readSiteFacts({ refusal, timeZone, resumes, problems }: Properties): SiteFacts {
  return {
    refusal: refusal === 'closed' || refusal === 'forbidden' ? refusal : undefined,
    timeZone: toText(timeZone) || undefined,
    resumes: resumes === true,
    problems: toList(problems).map(toText),
  };
}

function readMap(source: unknown): Properties {
  const value: unknown =
    typeof source === 'string' ? (/^\s*[{[]/.test(source) ? parseJson : parseYaml)(source) : source;
  if (Array.isArray(value) && value.length === 0) return {};
  if (!isMap(value)) {
    const found = Array.isArray(value) ? 'a list' : value === null ? 'null' : typeof value;
    throw invalid(`The webform source is ${found}. Give a config export, its elements, or the body of /fields.`);
  }
  const refusal = member(value.error, 'message') ?? member(member(value.errors, '0'), 'detail') ?? value.message;
  if (typeof refusal === 'string') throw invalid(`The webform source is an error from Drupal: ${refusal}`);
  return value;
}

function unwrapResource(map: Properties): Properties {
  const resource = [map, map.data, member(map.data, '0')].find((item) => member(item, 'type') === 'webform--webform');
  if (!isMap(resource)) return map;
  const attributes = isMap(resource.attributes) ? resource.attributes : resource;
  if (attributes.elements === undefined) {
    throw invalid('The JSON:API resource has no "elements". Grant "access any webform configuration", or use /fields.');
  }
  return attributes;
}

/** Elements are maps, so a string at the top is a config's, even where an element is keyed `title` or `elements`. */
function isConfig(map: Properties): boolean {
  if (['elements', 'id', 'title'].some((name) => typeof map[name] === 'string')) return true;
  const isSection = (name: string) => isMap(map[name]) && !Object.keys(map[name]).some((key) => key.startsWith('#'));
  const names = Object.keys(map);
  return names.length > 0 && names.every((name) => ['elements', 'settings'].includes(name) && isSection(name));
}

function readElements(elements: unknown): Properties {
  if (typeof elements !== 'string') return toMap(elements);
  return elements.trim() === '' ? {} : toMap(parseYaml(elements));
}

function invalid(message: string): RenderArrayError {
  return new RenderArrayError('invalid', message);
}
