import type { FormDriver } from '@render-array/core/engine';
import { toData } from '../model/read';
import { submitForm } from '../visit/submitForm';
import type { Visit } from '../visit/Visit';
import { callAjax } from './callAjax';
import { viewsFormAjax } from './viewsAjax';

/** Hands one form's submits and `#ajax` calls to Drupal. */
export function createDriver(visit: Visit, key: string, postsWithoutScript: boolean): FormDriver {
  return {
    postsWithoutScript,
    submit(request) {
      const form = visit.forms.get(key)!;
      const isReset = request.trigger?.element['#attributes']['data-drupal-selector'] === 'edit-reset';
      const view = isReset ? undefined : viewsFormAjax(visit.state.shown!, form.node);
      return view ? callAjax(visit, view, { node: form.node, request }) : submitForm(visit, form, request);
    },
    ajax: (request) =>
      callAjax(visit, toData(request.trigger?.element['#ajax']), { node: visit.forms.get(key)!.node, request }),
  };
}
