import type { Model, WebformElement } from '../model/Model';
import { toNumber } from '../support/read';
import type { Answers } from '../model/Answers';

/** The keys that Drupal gives the one page of a form that has no pages, and the preview. */
export const START = 'webform_start';
export const PREVIEW = 'webform_preview';

export function previewMode({ settings }: Model): 'none' | 'optional' | 'required' {
  return (['none', 'optional', 'required'] as const)[toNumber(settings.preview) ?? 0] ?? 'none';
}

export function canSubmitFrom(page: string, model: Model): boolean {
  return page === PREVIEW || previewMode(model) !== 'required';
}

/** The pages on either side of one, whatever their conditions say. */
export function wizardPages(model: Model, page: string): { before: WebformElement[]; after: WebformElement[] } {
  const pages = model.pages.filter(({ access }) => access);
  const at = page === PREVIEW ? pages.length : pages.findIndex(({ key }) => key === page);
  return { before: pages.slice(0, Math.max(at, 0)), after: pages.slice(at + 1) };
}

export function firstPage(answers: Answers): string {
  return answers.model.pages.find((page) => page.access && answers.isVisible(page))?.key ?? START;
}

/** The next page that its conditions show, then the preview, then nothing. */
export function pageAfter(page: string, answers: Answers): string | undefined {
  const next = wizardPages(answers.model, page).after.find(answers.isVisible)?.key;
  return next ?? (page !== PREVIEW && previewMode(answers.model) !== 'none' ? PREVIEW : undefined);
}

export function pageBefore(page: string, answers: Answers): string | undefined {
  return (
    wizardPages(answers.model, page).before.findLast(answers.isVisible)?.key ?? (page === PREVIEW ? START : undefined)
  );
}

/** The elements at the top of a page. Those that are on no page stand on every one. */
export function elementsOn(page: string, { elements }: Model): WebformElement[] {
  return page === PREVIEW ? [] : elements.filter((element) => (element.page?.key ?? page) === page);
}
