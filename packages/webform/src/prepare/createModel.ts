import type { Definition } from '../source/Definition';
import { readTranslation } from '../source/readTranslation';
import { findUnknownTokens } from '../tokens/findUnknownTokens';
import { linkSameAs } from './linkSameAs';
import type { Model, ModelOptions } from '../model/Model';
import { readConditions } from './readConditions';
import { readElements } from './readElements';
import { startingValue } from './startingValue';
import { descendants, isField } from '../model/tree';

/** Settles all that does not change while one visitor fills in a webform. */
export function createModel(definition: Definition, options: ModelOptions): Model {
  const translation = readTranslation(options.translation);
  const diagnostics = [...definition.diagnostics];
  const report = (path: string, message: string) => diagnostics.push({ path, message });
  const elements = readElements(definition.elements, { options, translations: translation.elements, report });
  const model: Model = {
    ...definition,
    title: translation.title || definition.title,
    settings: { ...definition.settings, ...translation.settings, ...options.settings },
    attributes: definition.elements['#attributes'],
    elements,
    pages: elements.filter((element) => element.page === element),
    fields: new Map(),
    diagnostics,
    options,
    timeZone: options.timeZone ?? 'UTC',
  };

  const all = descendants(elements);
  for (const field of all.filter(isField)) {
    if (model.fields.has(field.key)) report(field.path, `The key "${field.key}" is used twice. Rename one of them.`);
    else model.fields.set(field.key, field);
  }
  for (const element of all.flatMap((each) => [each, ...each.layout]).filter(({ access }) => access)) {
    readConditions(element.properties['#states'], element, model);
    for (const token of findUnknownTokens(element, model)) {
      report(element.path, `The token ${token} is left out, since only Drupal knows it. Give it through tokens.`);
    }
  }
  linkSameAs(model, report);
  for (const field of model.fields.values()) field.properties['#default_value'] = startingValue(field, model);
  return model;
}
