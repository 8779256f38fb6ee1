import type { FormDriver, FormRequest } from '@render-array/core/engine';
import { toData } from '../model/read';
import { submitForm } from '../visit/submitForm';
import type { Visit } from '../visit/Visit';
import { callAjax } from './callAjax';
import { viewsFormAjax } from './viewsAjax';

/** Hands one form's submits and `#ajax` calls to Drupal. */
export function createDriver(visit: Visit, key: string, postsWithoutScript: boolean): FormDriver {
  return {
    postsWithoutScript,
    submit(given) {
      const request = withoutNameless(given);
      const form = visit.forms.get(key)!;
      const isReset = request.trigger?.element['#attributes']['data-drupal-selector'] === 'edit-reset';
      const view = isReset ? undefined : viewsFormAjax(visit.state.shown!, form.node);
      return view ? callAjax(visit, view, { node: form.node, request }) : submitForm(visit, form, request);
    },
    async ajax(given) {
      const request = withoutNameless(given);
      const { node, handle } = visit.forms.get(key)!;
      const trigger = request.trigger!.element;
      const result = await callAjax(visit, toData(trigger['#ajax']), { node, request });
      // Whoever pressed a button waits for it, and may be far from the summary. Whoever types must keep the focus.
      if (result?.errors && (trigger['#is_button'] || trigger['#attributes'].type === 'file'))
        handle.setErrors(result.errors);
      return result;
    },
  };
}

/** The store keeps a control that has no name under one that starts with `~`. A browser would not post it. */
function withoutNameless(request: FormRequest): FormRequest {
  function getFormData(): FormData {
    const data = request.getFormData();
    for (const name of [...data.keys()]) if (name.startsWith('~')) data.delete(name);
    return data;
  }
  return { ...request, getFormData };
}
