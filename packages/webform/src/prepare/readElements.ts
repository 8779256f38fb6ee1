import type { Translate } from '@render-array/core';
import { whyTwigFails } from '../answers/renderTwig';
import { findKind, isBuiltIn } from '../kinds/findKind';
import { opaque } from '../kinds/scalars';
import { canAccess } from '../model/canAccess';
import { compositeParts } from '../model/compositeParts';
import type { ModelOptions, WebformElement } from '../model/Model';
import { descendants, isField } from '../model/tree';
import { translateProperties } from '../source/translateProperties';
import { checkDepth, limitError, type WebformLimits } from '../support/limits';
import { childEntries, member, omit, partProperties, pick, toList, toText, type Properties } from '../support/read';
import { createControlCounter } from './createControlCounter';
import { standIn } from './standIn';
import { arrangeOptions, supplyOptions } from './supplyOptions';

/** Webform ignores these in a site builder's elements, since they would run code or change the shape of the data. */
const IGNORED =
  /^#(allowed_tags|tree|parents|array_parents|weight|name|ajax|access_callback|after_build|element_validate|lazy_builder|post_render|pre_render|process|submit|validate|value_callback|\w+_callbacks)$/;

/** Without options, these have no control at all. */
const NEEDS_OPTIONS = /^(checkboxes|radios|tableselect|webform_(buttons|image_select|toggles))$/;

interface Reading {
  options: ModelOptions;
  limits: WebformLimits;
  t: Translate;
  isSentByRest: boolean;
  translations: Properties;
  report: (path: string, message: string) => void;
}

/** Reads a tree of elements: each with its translation, options, access, parts and kind. */
export function readElements(
  root: Properties,
  { options, limits, t, isSentByRest, translations, report }: Reading,
): WebformElement[] {
  const countControls = createControlCounter(limits, options.defaultValues);
  // All the templates that are tried here share one budget.
  const twigBatch = {};
  let count = 0;

  function read(key: string, written: Properties, translation: unknown, parent?: WebformElement): WebformElement {
    const path = parent ? `${parent.path}.${key}` : key;
    if (++count > limits.elements) throw limitError('elements', limits, path);
    if (path.split('.').length > limits.depth) throw limitError('depth', limits, path);

    const type = fullType(toText(written['#type']), options);
    const own = { ...omit(pick(written, /^#(?!key_order$)/), IGNORED), ...(type !== '' && { '#type': type }) };
    checkDepth(own, limits, path);
    const hasConditions = (parent?.access ?? true) && canAccess(own, options.user) && !lacksModule(type, own);
    const access = hasConditions && type !== 'value';
    const { supplied, missing } = supplyOptions({ key, type, properties: own }, access ? options : {});
    const properties = arrangeOptions(key, translateProperties({ ...own, ...supplied }, translation), t, options.seed);
    const element: WebformElement = {
      key,
      path,
      type,
      properties,
      parent,
      access,
      hasConditions,
      writtenDefault: properties['#value'] ?? properties['#default_value'],
      children: [],
      parts: [],
      layout: [],
      conditions: {},
      mostRows: limits.rows,
    };

    element.page = parent ? parent.page : /^webform_(wizard_page|card)$/.test(type) ? element : undefined;
    const parts = compositeParts(type, properties, t).map(([name, part]) =>
      read(name, part, partTranslation(translation, name), element),
    );
    element.layout = descendants(parts).filter(({ children }) => children.length === 0);
    element.parts = element.layout.filter(isField);
    element.children = readChildren(written, element);
    element.kind = lacksModule(type, own) ? undefined : findKind(element);
    if (access) settleMissing(element, missing);
    countControls(element);
    return element;
  }

  function readChildren(written: Properties, parent?: WebformElement): WebformElement[] {
    return childEntries(written)
      .filter(([key]) => key !== '__proto__')
      .map(([key, child]) => read(key, child, member(translations, key), parent));
  }

  function settleMissing(element: WebformElement, missingOptions: string | undefined): void {
    if (options.canUpload === false && element.type.endsWith('_file') && element.kind !== opaque) {
      report(element.path, 'Its files have nowhere to go. Give <Webform upload>, or createWebformClient({ upload }).');
    }
    const missing = missingOptions ?? findMissing(element, options, twigBatch);
    if (!missing) return;
    report(element.path, missing);
    element.missing = missing;
    standIn(element, missingOptions !== undefined, isSentByRest && !hasNoPlugin(element.properties));
  }

  return readChildren(root);
}

/** `/fields` tells where no module of the site has an element's type. Drupal's page then shows and asks nothing. */
function hasNoPlugin(properties: Properties): boolean {
  return properties['#webform_plugin_id'] === 'webform_element';
}

/** These types are built in here, and in Drupal come from other modules. */
function lacksModule(type: string, properties: Properties): boolean {
  return hasNoPlugin(properties) && /^(address|webform_(buttons(_other)?|toggles?))$/.test(type);
}

/** Webform lets its own types be written without their prefix, as `wizard_page` or `flexbox`. */
function fullType(type: string, { canRender }: ModelOptions): string {
  return !isBuiltIn(type) && isBuiltIn(`webform_${type}`) && !canRender?.(type) ? `webform_${type}` : type;
}

function partTranslation(translation: unknown, part: string): Properties {
  return {
    ...(member(member(translation, '#element'), part) as object),
    ...partProperties({ ...(translation as object) }, part),
  };
}

function findMissing(
  { type, kind, children, properties }: WebformElement,
  { canRender, renderTemplate }: ModelOptions,
  twigBatch: object,
): string | undefined {
  if (!canRender) return undefined;
  if (type === 'webform_computed_twig') {
    if (renderTemplate) return whyTwigFails(properties, renderTemplate, twigBatch);
    return 'Computed Twig needs the Twig extension: <RenderArrayProvider extensions={[twig]}>, from @render-array/twig.';
  }
  if (type === 'captcha' && !canRender(type))
    return 'A CAPTCHA is the application’s to render: <Webform captcha={<Widget />}>.';
  if (NEEDS_OPTIONS.test(type) && toList(properties['#options']).length === 0) {
    return 'It has no options. Check that its set exists on the site. Where a module adds them, write them into the source.';
  }
  if (type === 'webform_multiple') return 'Use #multiple on the element that repeats, or a webform_custom_composite.';
  const isForeign = kind === opaque || type === 'view' || (!isBuiltIn(type) && children.length > 0);
  if (!isForeign || canRender(type)) return undefined;
  return `The type "${type}" is not built in. Define it with <RenderArrayProvider elements={{ ${type}: defineElement({ … }) }}>.`;
}
