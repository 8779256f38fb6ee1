import { getPath } from '../../array/paths';
import type { Field } from '../../contracts/Form';
import type { FormDriver, SubmitResult } from '../../contracts/FormDriver';
import { withInput } from '../../form/liveValues';
import { readEntries } from '../../form/entries';
import { awaited, runSteps, type Steps } from '../../submit/maybeAsync';
import { buildPosted, findTrigger, runSubmitHandlers, validateForm, type Posted } from '../../submit/submitForm';
import { validateField } from '../../submit/validateField';
import { runAjax } from '../ajax';
import { statesOf } from '../fieldState';
import { BROWSER_POSTS, type Driver, type Request } from '../FormHost';
import type { LiveErrors } from '../FormMemory';
import type { FormStore } from '../FormStore';
import { showErrors } from '../showErrors';
import { getEntries, getValues, postedInput } from '../values';
import { ajaxCallback, ajaxTarget, callAjax, rebuild } from './ajax';

const driver: Driver = {
  submit: (request) => runSteps(submit(request as Request)),
  ajax: (request) => callAjax(request as Request),
  local: { checkForm, checkField, ajaxTarget },
};

/** Does in the browser what Drupal does with a post: it builds the form again, validates it and runs its callbacks. */
export const localDriver: FormDriver = driver;

function* submit({ host, field: pressed, verdict, signal, getFormData }: Request): Steps<SubmitResult> {
  const { posted, later, parsed } = verdict!;
  const { formState } = posted!;
  const trigger = triggerIn(posted!, pressed);
  // Read now: the visitor may go on typing while a `#submit` runs.
  const formData = host.deliver && getFormData();
  yield* runSubmitHandlers(posted!, trigger);
  const { store, deliver } = host;
  if (signal.aborted) return;
  if (formState.hasAnyErrors()) return showErrors(store, formState.errors);
  if (pressed && ajaxCallback(store, pressed)) return void (yield runAjax(host, pressed, { verdict }));
  if (formState.isRebuilding()) return rebuild(store, formState.storage);
  if (later.size > 0) return showErrors(store, later);
  if (!deliver || !formData) return BROWSER_POSTS;

  store.memory.awaitsErrors = true;
  const submitted = { values: formState.getValues(), trigger: trigger?.element['#array_parents'].join('.'), formData };
  return (yield* awaited(deliver(host.schema ? { ...submitted, parsed } : submitted))) as SubmitResult;
}

/** Builds the form from what its controls hold, exactly as a server would from the post, and validates that. */
function* checkForm(store: FormStore, pressed: Field | undefined): Steps<{ errors: LiveErrors; posted: Posted }> {
  const { source, options, fields } = store.form;
  const posted = buildPosted(source, options, readEntries(getEntries(store), store.context.limits));
  // The states that count are those that the visitor sees.
  yield* validateForm(posted, triggerIn(posted, pressed), (field) => statesOf(store, fields.get(field.path) ?? field));
  return { errors: new Map(posted.formState.errors), posted };
}

function* checkField(store: FormStore, field: Field): Steps<LiveErrors> {
  const [copy, formState] = withInput(field, (control) => postedInput(store, control), store.context);
  formState.lookAhead = (keys) => getPath(getValues(store), keys);
  yield* validateField(copy, { formState, form: store.form.root.element, statesOf: (part) => statesOf(store, part) });
  return formState.errors;
}

function triggerIn({ form }: Posted, pressed: Field | undefined): Field | undefined {
  return form.buttons.find(({ path }) => path === pressed?.path) ?? findTrigger(form, {});
}
