import type { StandardSchema, Submitted, Translate } from '@render-array/core';
import type { FormHandle } from '@render-array/react';
import { pageAfter, pageBefore, PREVIEW, previewMode } from '../answers/pages';
import type { Actions } from '../arrays/Scene';
import type { WebformResult } from '../client/WebformClient';
import type { Answers } from '../model/Answers';
import type { Model } from '../model/Model';
import { isLimitError } from '../support/limits';
import { toMap, type Properties } from '../support/read';
import { andThen, checkSchema } from './checkSchema';
import { deliver, hasErrors } from './deliver';
import { failureText, reportFailure } from './failures';
import { placeErrors, type PlacedError } from './placeErrors';
import { answersAt, currentPage, inputAt, type Position } from './Position';
import type { WebformProps } from './WebformProps';

export interface WizardProps {
  model: Model;
  props: WebformProps;
  onSent(answers: Answers, result: WebformResult): void;
  onReset(): void;
}

/** The parts of the component that the controller drives. */
export interface Controls {
  form: { readonly current: FormHandle | null };
  root: { readonly current: HTMLElement | null };
  setPosition(position: Position | ((last: Position) => Position)): void;
  setActivity(activity: 'sending' | 'saved' | undefined): void;
}

export type Latest = { readonly current: WizardProps & { position: Position; t: Translate } };

/** Everything that a wizard does in answer to an event. The functions stay the same while it is mounted. */
export function createController(latest: Latest, { form, root, setPosition, setActivity }: Controls) {
  /** A server's errors wait here until their page is shown. */
  let waiting: PlacedError[] = [];
  let isSending = false;
  /** The draft that was saved last. */
  let draft: string | undefined;
  /** How many times errors have come back. */
  let refusals = 0;
  const builtPages = new Map<string, Properties>();
  const page = () => currentPage(latest.current.position, latest.current.model);
  const read = (key: string) => form.current?.read(key);

  /** The position, with what this page holds now. */
  function snapshot(): Position {
    const { position, model } = latest.current;
    const live = [...model.fields.keys()]
      .map((key) => [key, read(key)] as const)
      .filter(([, input]) => input !== undefined);
    return { ...position, left: new Map([...position.left, ...live]) };
  }
  const answersNow = () => answersAt(snapshot(), latest.current.model);

  function showErrorsOf(shown: string, focus = true): boolean {
    const here = waiting.filter((error) => (error.page ?? shown) === shown);
    waiting = waiting.filter((error) => !here.includes(error));
    form.current?.setErrors(Object.fromEntries(here.map(({ key, message }) => [key, message])), { focus });
    return here.length > 0;
  }

  function goTo(next: string | undefined): void {
    if (next === undefined || isSending) return;
    form.current?.setErrors({});
    setActivity(undefined);
    setPosition({ ...snapshot(), page: next, onShown: once(() => showErrorsOf(next) || focusPage(root.current)) });
  }

  async function send(what: 'submit' | 'saveDraft'): Promise<void> {
    if (isSending) return;
    const { props, t } = latest.current;
    const answers = answersNow();
    isSending = true;
    setActivity('sending');
    const result = await deliver(what, answers, props, draft)
      .catch((error: unknown): WebformResult => {
        if (isRedirect(error)) throw error;
        reportFailure(error, props);
        return { errors: { '': failureText(error, t) } };
      })
      .finally(() => {
        isSending = false;
        setActivity(undefined);
      });

    if (what === 'saveDraft') draft = result.sid ?? draft;
    if (!hasErrors(result)) return what === 'submit' ? latest.current.onSent(answers, result) : setActivity('saved');
    refusals++;
    showErrors(toMap(result.errors));
  }

  function place(errors: Properties): PlacedError[] {
    const [position, { model }] = [snapshot(), latest.current];
    return placeErrors(errors, answersAt(position, model), (field) => inputAt(position, field, model));
  }

  /** Takes errors under Drupal's keys. With `focus`, the visitor is taken to the earliest page that has one. */
  function showErrors(errors: Properties, focus = true): void {
    const { model } = latest.current;
    waiting = place(errors);
    const earliest = model.pages.find(({ key }) => waiting.some((error) => error.page === key))?.key;
    const isOnForm = waiting.some(({ key }) => model.fields.get(key.split('][')[0] ?? '')?.access);
    const target =
      earliest ?? (page() === PREVIEW && isOnForm ? pageBefore(PREVIEW, answersNow()) : undefined) ?? page();
    if (target === page() || !focus) showErrorsOf(page(), focus);
    else goTo(target);
  }

  /** Enter presses the first button, even one that conditions hide, so the answers decide what comes next. */
  function onSubmit({ trigger }: Submitted): Promise<void> | void {
    const next = pageAfter(page(), answersNow());
    const skipsPreview =
      next === PREVIEW && previewMode(latest.current.model) === 'optional' && trigger?.endsWith('.submit');
    return next === undefined || skipsPreview ? send('submit') : goTo(next);
  }

  const actions: Required<Actions> = {
    moveInput: (moves) => form.current?.moveInput(moves),
    onBuilt: (key, built) => void builtPages.set(key, built),
    setRowCount(name, count, then) {
      const { position } = latest.current;
      setPosition({ ...position, rowCounts: new Map([...position.rowCounts, [name, count]]), onShown: once(then) });
    },
    goTo,
    goBack: () => goTo(pageBefore(page(), answersNow())),
    reset: () => latest.current.onReset(),
    saveDraft: () => void send('saveDraft'),
  };

  function onChange(): void {
    const { props } = latest.current;
    try {
      props.onChange?.({ data: answersNow().data() });
    } catch (error) {
      if (!isLimitError(error)) throw error;
      reportFailure(error, props);
    }
  }

  /** A schema for the page that is shown. Issues elsewhere wait until the form is sent. */
  function forPage(schema: StandardSchema): StandardSchema {
    const validate = () =>
      andThen(checkSchema(schema, answersNow()), ({ errors }) => {
        const here = place(errors).filter((error) => error.isShown && (error.page ?? page()) === page());
        const issues = here.map(({ key, message }) => ({ message, path: key.split('][') }));
        return issues.length > 0 ? { issues } : { value: undefined };
      });
    return { '~standard': { ...schema['~standard'], validate } };
  }
  return { actions, onSubmit, onChange, forPage, answersNow, showErrors, page, builtPages, refusals: () => refusals };
}

export type Controller = ReturnType<typeof createController>;

function focusPage(root: HTMLElement | null): void {
  const page = root?.querySelector<HTMLElement>('.webform-wizard-page, .webform-preview');
  (page ?? root?.querySelector<HTMLElement>('input:not([type="hidden"]), select, textarea'))?.focus({
    preventScroll: true,
  });
  // The progress bar is above the page, and should come into view with it.
  if (root && root.getBoundingClientRect().top < 0) root.scrollIntoView();
}

/** Next.js redirects by throwing. */
function isRedirect(error: unknown): boolean {
  return String((error as { digest?: unknown } | null)?.digest).startsWith('NEXT_REDIRECT');
}

/** An effect may run again, as when a hidden tree is shown. */
function once(act: () => unknown): () => void {
  let hasRun = false;
  return () => {
    if (!hasRun) act();
    hasRun = true;
  };
}
