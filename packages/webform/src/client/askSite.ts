import { fromOrderedEntries, orderedEntries } from '@render-array/core';
import { parseJson } from '@render-array/core/parse/data';
import { SITE_FACTS, type SiteFacts } from '../source/Definition';
import { childEntries, isMap, mapValues, omit, toMap, toText, type Properties } from '../support/read';
import type { Send } from './createTransport';
import { readReply } from './readReply';
import { route } from './route';
import type { LoadOptions } from './WebformClient';
import { WebformError } from './WebformError';

/** Drupal fails to encode a form that has one of these, and logs an error each time. */
const BREAKS_ELEMENTS = /^text_format$/;
const HAS_ENTITIES = /^webform_(entity|term)_(select|radios|checkboxes)$/;

const USE_MODULE = 'Install the render_array module and show the form with <DrupalPage>';
const UNKNOWN =
  'so a closed or full form looks open, and the time zone, term and entity options and pending drafts are not known.';

/**
 * Adds to the body of `/fields` what only `/elements` tells, which is the form as Drupal has built it for this visitor.
 * The form works without, so a failure becomes advice for the developer.
 */
export async function askSite(
  send: Send,
  id: string,
  fields: Properties,
  options: LoadOptions,
  problems: string[],
): Promise<Properties> {
  const written = byKey(fields);
  // Something else stands in for Webform REST, and has no more to tell.
  if (written.size === 0) return fields;
  const withFacts = (elements: Properties, facts: SiteFacts, ...more: string[]) => ({
    ...elements,
    [SITE_FACTS]: { ...facts, problems: [...problems, ...more] },
  });
  const obstacle = [...written.values()]
    .map((element) => toText(element['#type']))
    .find((type) => BREAKS_ELEMENTS.test(type));
  if (obstacle)
    return withFacts(fields, {}, `Webform REST cannot describe a form with a ${obstacle}, ${UNKNOWN} ${USE_MODULE}.`);

  // Only the names of elements are passed on, since others, such as `token`, mean something to Drupal.
  const query = [...new URLSearchParams(options.query)].filter(([name]) => {
    const key = name.replace(/\[.*/s, '');
    return written.has(key) && !/^(_|token$|destination$|source_entity_)/.test(key);
  });
  try {
    const built = await loadBuilt(send, id, options.signal, query);
    if (typeof built === 'string') return withFacts(fields, { refusal: built });
    const timeZone = findTimeZone([...built.values()]);
    const completed = complete(
      fields,
      built,
      new Map(query.map(([name, value]) => [name.replace(/\[.*/s, ''), value])),
    );
    return withFacts(completed, { ...(timeZone && { timeZone }), resumes: resumes(built) });
  } catch (error) {
    if (!(error instanceof WebformError)) throw error;
    return withFacts(fields, {}, explain(error));
  }
}

/** Whether Drupal's page would go on with a draft or an earlier submission. No, where that cannot be told. */
export async function askIfResumes(send: Send, id: string, signal?: AbortSignal): Promise<boolean> {
  const built = await loadBuilt(send, id, signal).catch(() => signal?.throwIfAborted());
  return built instanceof Map && resumes(built);
}

async function loadBuilt(send: Send, id: string, signal?: AbortSignal, query: string[][] = []) {
  const path = route(id, 'elements') + (query.length > 0 ? `&${new URLSearchParams(query)}` : '');
  // Submit has this header too, so CORS rules that would refuse the answers are found now.
  const reply = await send({ method: 'GET', path, signal, headers: { 'Content-Type': 'application/json' } });
  if (reply.status === 200 && /^(""|null)?$/.test(reply.text)) return 'closed';
  // A missing REST permission says which it is. The form's own refusal says nothing.
  if (reply.status === 403 && reply.text === '{"message":""}') return 'forbidden';
  readReply(reply);
  return byKey(toMap(parseJson(reply.text)));
}

function findTimeZone(elements: Properties[]): string | undefined {
  if (elements.length === 0) return undefined;
  const found = elements.map((element) => toText(element['#date_timezone'])).find(Boolean);
  return found ?? findTimeZone(elements.flatMap(childEntries).map(([, child]) => child));
}

function resumes(built: Map<string, Properties>): boolean {
  return [...built.values()].some((element) => element['#webform_submission']);
}

function complete(parent: Properties, built: Map<string, Properties>, query: Map<string, string>): Properties {
  return mapValues(parent, (element, key) => {
    if (key.startsWith('#') || !isMap(element) || !('#webform_key' in element)) return element;
    const { '#options': options, '#default_value': given, '#_webform_access': access } = built.get(key) ?? {};
    const added = {
      // A new site has these types turned off. Elsewhere no access may only mean that a page is not the current one.
      ...(access === false && toText(element['#type']).startsWith('password') && { '#access': false }),
      ...(HAS_ENTITIES.test(toText(element['#type'])) &&
        isMap(options) && { '#webform_site_options': omit(options, /^$/) }),
      // The setting that prepopulates every element shows only by its effect.
      ...(query.has(key) &&
        JSON.stringify(given) !== JSON.stringify(element['#default_value']) &&
        holds(given, query.get(key)) && { '#prepopulate': true }),
    };
    return fromOrderedEntries([...orderedEntries(complete(element, built, query)), ...Object.entries(added)]);
  });
}

function holds(value: unknown, text: string | undefined): boolean {
  return typeof value === 'object' ? orderedEntries(value).some(([, item]) => item === text) : value === text;
}

/** The site builder's elements in a body, at any depth. */
function byKey(parent: Properties, found = new Map<string, Properties>()): Map<string, Properties> {
  for (const [key, child] of childEntries(parent)) {
    if (child['#webform_key'] === key && !found.has(key)) found.set(key, child);
    byKey(child, found);
  }
  return found;
}

function explain({ code, status }: WebformError): string {
  if (code === 'network')
    return "A request with a Content-Type failed, and so will Submit. Add content-type to allowedHeaders in Drupal's cors.config.";
  const advice =
    code === 'not_found' || code === 'forbidden'
      ? 'Enable the Webform Elements resource, and grant its permission'
      : USE_MODULE;
  return `/elements failed (${status ?? code}), ${UNKNOWN} ${advice}.`;
}
