import { plainText } from '@render-array/core';
import { toFlag, type Properties } from '../support/read';
import { PREVIEW, previewMode, START, wizardPages } from '../answers/pages';
import type { Scene } from './Scene';

export function buildProgress({ model, page, t, answers, actions }: Scene): Properties | undefined {
  const { settings } = model;
  const now = answers();
  const { before } = wizardPages(model, page);
  // A page that was passed over is left out. One ahead is too, if the form asks for that.
  const pages = model.pages.filter(
    (each) =>
      each.access &&
      (each.key === page || now.isVisible(each) || !(before.includes(each) || toFlag(settings.wizard_progress_states))),
  );
  const steps = pages.map(({ key, properties }) => ({ key, title: plainText(properties['#title']) || key }));
  const add = (key: string, written: unknown, fallback: string) =>
    steps.push({ key, title: plainText(written) || fallback });
  if (steps.length === 0) add(START, settings.wizard_start_label, t('webform_start', 'Start'));
  if (previewMode(model) !== 'none') add(PREVIEW, settings.preview_label, t('webform_preview', 'Preview'));
  if (steps.length === 1) return undefined;
  if (toFlag(settings.wizard_confirmation, true)) {
    add('webform_confirmation', settings.wizard_confirmation_label, t('webform_complete', 'Complete'));
  }

  const current = steps.findIndex(({ key }) => key === page);
  const isLinked = (index: number) => index < current && toFlag(settings.wizard_progress_link);
  const percent = Math.round((current / (steps.length - 1)) * 100);
  const status = [
    toFlag(settings.wizard_progress_pages) &&
      t('webform_progress_pages', 'Page @current of @total', { current: current + 1, total: steps.length }),
    toFlag(settings.wizard_progress_percentage) && t('webform_progress_percentage', '@percent% done', { percent }),
  ];
  const linked = steps.map((step, index) => ({
    ...step,
    onClick: isLinked(index) ? () => actions.goTo(step.key) : undefined,
  }));
  return {
    '#theme': 'webform_progress',
    '#steps': toFlag(settings.wizard_progress_bar, true) ? linked : [],
    '#current': current,
    '#status': status.filter(Boolean).join(' · '),
  };
}
