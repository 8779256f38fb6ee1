import { plainText } from '@render-array/core';
import { elementsOn, PREVIEW, previewMode, wizardPages } from '../answers/pages';
import type { WebformElement } from '../model/Model';
import { descendants } from '../model/tree';
import { toFlag, toMap, toText, type Properties } from '../support/read';
import { buildActions } from './actions';
import { buildChildren, isOnForm, placeholder } from './buildElement';
import { buildPreview } from './buildPreview';
import { buildProgress } from './buildProgress';
import { buildStates } from './buildStates';
import type { Scene } from './Scene';
import { modifier, tag, withChildren, withClass } from './shapes';

/** The render array of the page that is shown, as a form. */
export function buildPage(scene: Scene): Properties {
  const { model, page, t } = scene;
  const id = `webform-submission-${modifier(model.id) || 'new'}-form`;
  const attributes = {
    ...(toFlag(model.settings.form_disable_autocomplete) && { autocomplete: 'off' }),
    ...toMap(model.settings.form_attributes),
    ...toMap(model.attributes),
  };
  const form = {
    '#type': 'form',
    '#id': id,
    '#attributes': { ...withClass(attributes, 'webform-submission-form', id), 'data-webform-page': page },
    '#after_build': [(built: Properties) => scene.actions.onBuilt(page, built)],
  };
  const elements = page === PREVIEW ? model.elements.filter(({ type }) => type === 'captcha') : elementsOn(page, model);
  const actions = (among: WebformElement[]) =>
    descendants(among).filter((each) => each.type === 'webform_actions' && isOnForm(each));
  const wording = page === PREVIEW ? actions(model.elements).at(-1)?.properties : undefined;
  const { advice } = model;
  const legend = {
    '#type': 'container',
    '#attributes': { class: ['webform-required'] },
    '#plain_text': t('webform_required', '* marks a required field.'),
  };

  return withChildren(form, [
    ['webform-placeholder', advice && placeholder(model.id, advice)],
    ['webform-progress', buildProgress(scene)],
    ['webform-required', toFlag(model.settings.form_required) && page !== PREVIEW ? legend : undefined],
    ['webform-preview', page === PREVIEW ? buildPreview(scene) : undefined],
    ...elements.flatMap((element) => buildTop(element, scene)),
    ['webform-actions', actions(elements).length === 0 ? buildActions(wording ?? {}, scene) : undefined],
  ]);
}

function buildTop(element: WebformElement, scene: Scene): [string, Properties][] {
  const { model, page } = scene;
  if (element.page === element) return [[element.key, buildWizardPage(element, scene)]];
  // A CAPTCHA is solved once, where the form can be sent from.
  const isEarly =
    wizardPages(model, page).after.some(({ conditions }) => !conditions.visible) ||
    (page !== PREVIEW && previewMode(model) === 'required');
  return element.type === 'captcha' && isEarly ? [] : buildChildren([element], scene);
}

function buildWizardPage(element: WebformElement, scene: Scene): Properties {
  const { key, properties, children } = element;
  const attributes = {
    ...withClass(properties['#attributes'], 'webform-wizard-page'),
    'data-webform-key': key,
    role: 'group',
    'aria-label': plainText(properties['#title']) || undefined,
    tabindex: -1,
  };
  const array = {
    '#type': 'webform_wizard_page',
    '#title': properties['#title'],
    '#attributes': attributes,
    '#states': buildStates({ element, scene }, 'disabled'),
  };
  const { wizard_page_type: pageType, wizard_page_title_tag: titleTag } = scene.model.settings;
  const heading = {
    ...tag(/^h[1-6]$/.test(toText(titleTag)) ? toText(titleTag) : 'h2', [], { class: ['webform-section-title'] }),
    '#value': properties['#title'],
  };
  const hasHeading = toFlag(pageType) && pageType !== 'container' && toFlag(properties['#title']);
  return withChildren(array, [['webform-title', hasHeading ? heading : undefined], ...buildChildren(children, scene)]);
}
