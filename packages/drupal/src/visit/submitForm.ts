import type { FormRequest, SubmitResult } from '@render-array/core/engine';
import { DrupalError } from '../client/DrupalError';
import type { DrupalPageData } from '../client/Reply';
import { pathOf } from '../client/siteUrls';
import { findControl, type PageNode } from '../model/PageNode';
import { toText } from '../model/read';
import { readNodes } from '../model/readNodes';
import { describeFailure } from './describeFailure';
import { focusPage } from './focus';
import { leaveFor, postTo, saveFile } from './leave';
import { navigate, show } from './navigate';
import { showChanges, type MountedForm, type Visit } from './Visit';

/** Sends a form as a browser would, and shows what Drupal answers. After a failure the form stays as it is. */
export async function submitForm(visit: Visit, form: MountedForm, request: FormRequest): Promise<SubmitResult> {
  const { client } = visit.options;
  const before = visit.state.shown!;
  const { attributes } = form.node;
  const button = request.trigger?.element['#attributes'];
  const action = toText(button?.formaction ?? attributes.action);
  const path = pathOf(action, before.page, client.baseUrl);
  const [data, mark] = [request.getFormData(), form.handle.getEditMark()];
  const discardEdits = () => form.handle.discardEdits({ upTo: mark });

  try {
    if (toText(attributes.method).toLowerCase() !== 'post') {
      const url = `${(path ?? action).replace(/[?#].*/, '')}?${toQuery(data)}`;
      return path === undefined ? leaveFor(url) : await navigate(visit, url);
    }
    if (path === undefined) return postTo(action, data);

    const page = await client.post(path, toText(attributes.enctype).includes('multipart') ? data : toQuery(data));
    if (visit.state.shown?.visit !== before.visit) return;
    if (page.redirect !== undefined) {
      await navigate(visit, page.redirect);
      const { failure } = visit.state;
      if (!failure) return discardEdits();
      const sent = visit.options.t('drupal_sent', 'The form was sent.');
      return visit.update({ failure: { ...failure, message: `${sent} ${failure.message}` } });
    }
    if (page.status >= 400) return { errors: { '': describeFailure(visit, page.status, 'submit') } };
    if (page.outdated) return renewToken(visit, form.node, page.outdated.token);
    discardEdits();
    showAnswer(visit, page, form);
  } catch (error) {
    if (error instanceof DrupalError && error.file) return saveFile(error.file);
    return { errors: { '': describeFailure(visit, error, 'submit') } };
  }
}

/** What a browser posts for a form that is not multipart. */
export function toQuery(data: FormData): URLSearchParams {
  const textOf = (value: FormDataEntryValue) =>
    typeof value === 'string' ? value.replace(/\r\n?|\n/g, '\r\n') : value.name;
  return new URLSearchParams([...data].map(([name, value]) => [name, textOf(value)]));
}

/**
 * Drupal answers a token of another session with a blank form. The one on the page stays in its place, and takes the
 * new token, so that it can be sent again.
 */
export function renewToken(visit: Visit, form: PageNode, token: string): SubmitResult {
  if (!findControl(form.children, 'form_token'))
    form.children.push(...readNodes('<input type="hidden" name="form_token">'));
  findControl(form.children, 'form_token')!.attributes.value = toText(token);
  showChanges(visit);
  const english = 'The form had become outdated, and was not saved. Your answers are still here; send it again.';
  return { errors: { '': visit.options.t('drupal_outdated', english) } };
}

/** The form moves focus to its errors itself, unless the answer is another page, on which it is mounted afresh. */
function showAnswer(visit: Visit, page: DrupalPageData, { handle }: MountedForm): void {
  visit.afterRender.push(() => {
    const invalid = [...visit.forms.values()].find((form) => Object.keys(form.handle.getErrors()).length > 0);
    if (!invalid) focusPage(visit.root, '');
    else if (invalid.handle !== handle) invalid.handle.focus(Object.keys(invalid.handle.getErrors())[0]!);
  });
  show(visit, page, 'given', true);
}
