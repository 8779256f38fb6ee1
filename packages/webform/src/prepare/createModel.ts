import { evaluate } from '../answers/evaluate';
import { startingInput } from '../answers/startingInput';
import { computed } from '../kinds/scalars';
import type { Model, ModelOptions } from '../model/Model';
import { descendants, isField } from '../model/tree';
import type { Definition } from '../source/Definition';
import { readTranslation } from '../source/readTranslation';
import { inEnglish } from '../support/inEnglish';
import { checkDepth, DEFAULT_LIMITS } from '../support/limits';
import { findUnknownInConfirmation, findUnknownTokens } from '../tokens/findUnknownTokens';
import { findRestLimits } from './findRestLimits';
import { linkSameAs } from './linkSameAs';
import { readConditions } from './readConditions';
import { readElements } from './readElements';
import { startingValue } from './startingValue';

/** Settles all that does not change while one visitor fills in a webform. */
export function createModel(definition: Definition, options: ModelOptions): Model {
  const translation = readTranslation(options.translation);
  const diagnostics = [...definition.diagnostics];
  const report = (path: string, message: string) => diagnostics.push({ path, message });
  const { t = inEnglish } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  for (const [key, value] of Object.entries(options.defaultValues ?? {})) checkDepth(value, limits, key);
  const elements = readElements(definition.elements, {
    options,
    limits,
    t,
    isSentByRest: definition.isFromRest || !!options.isSentByRest,
    translations: translation.elements,
    report,
  });
  const model: Model = {
    ...definition,
    title: translation.title || definition.title,
    settings: { ...definition.settings, ...translation.settings, ...options.settings },
    advice: definition.diagnostics[0]?.message,
    attributes: definition.elements['#attributes'],
    elements,
    pages: elements.filter((element) => element.page === element),
    fields: new Map(),
    diagnostics,
    options,
    timeZone: options.timeZone ?? definition.site.timeZone ?? 'UTC',
    limits,
    t,
  };

  const all = descendants(elements);
  for (const field of all.filter(isField)) {
    if (model.fields.has(field.key)) report(field.path, `The key "${field.key}" is used twice. Rename one of them.`);
    else model.fields.set(field.key, field);
  }
  for (const element of all.flatMap((each) => [each, ...each.layout]).filter(({ hasConditions }) => hasConditions)) {
    readConditions(element.properties['#states'], element, model);
    for (const token of element.access ? findUnknownTokens(element, model) : []) {
      report(element.path, `The token ${token} is left out, since only Drupal knows it. Give it through tokens.`);
    }
  }
  linkSameAs(model, report);
  for (const field of model.fields.values()) field.properties['#default_value'] = startingValue(field, model);
  for (const token of findUnknownInConfirmation(model.settings, model)) {
    report(
      '',
      `The token ${token} is left out of the confirmation, since only Drupal knows it. Give it through tokens.`,
    );
  }
  model.diagnostics.push(...findRestLimits(model));
  // A form whose computed elements are past their budget from the start is refused now, and not as it is sent.
  const computedFields = all.filter(isField).filter(({ kind }) => kind === computed);
  if (computedFields.length > 0) {
    const answers = evaluate(model, (field) => startingInput(field, model));
    computedFields.forEach(answers.computed);
    answers.data();
  }
  return model;
}
