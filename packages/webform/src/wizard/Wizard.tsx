import { RenderArray, useRenderContext, type FormHandle } from '@render-array/react';
import { useCallback, useEffect, useImperativeHandle, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { buildPage } from '../arrays/buildPage';
import type { Answers } from '../model/Answers';
import { isSignedIn } from '../model/canAccess';
import { createController, type Controls, type WizardProps } from './createController';
import { createHandle, toInputs, type WebformHandle } from './createHandle';
import { useLatest } from './hooks';
import { Notice } from './Notice';
import { answersAt, currentPage, INITIAL, inputAtStart, type Position } from './Position';
import { useControlledValues } from './useControlledValues';

/** One page at a time of one submission. The form stays mounted throughout, and so remembers what was typed. */
export function Wizard(wizard: WizardProps) {
  const { model, props } = wizard;
  const { t, limits, options } = useRenderContext();
  const { locale } = options;
  const [position, setPosition] = useState<Position>(() => ({
    ...INITIAL,
    given: toInputs(props.values ?? {}, model),
  }));
  const [activity, setActivity] = useState<Parameters<Controls['setActivity']>[0]>();
  const [form, root] = [useRef<FormHandle>(null), useRef<HTMLDivElement>(null)];
  const latest = useLatest({ ...wizard, position, t });
  const [controller] = useState(() => createController(latest, { form, root, setPosition, setActivity }));

  const [handle, setHandle] = useState<WebformHandle>();
  const isDriven = !!props.formRef || !!props.values;
  useLayoutEffect(() => {
    if (isDriven && form.current) setHandle(createHandle(form.current, latest, controller, { setPosition }));
  }, [isDriven, form, latest, controller]);
  useImperativeHandle(handle && props.formRef, () => handle!, [handle]);
  const afterEdit = useControlledValues(props.values, handle, model);
  const isControlled = !!props.values;
  const onChange = useCallback(() => {
    controller.onChange();
    if (isControlled) afterEdit();
  }, [controller, isControlled, afterEdit]);
  const schema = useMemo(() => props.schema && controller.forPage(props.schema), [props.schema, controller]);

  const { draft, draft_saved_message } = model.settings;
  const allowsDrafts = draft === 'all' || (draft === 'authenticated' && isSignedIn(props.user));
  const savesDrafts = allowsDrafts && (props.onSaveDraft ?? props.client) !== undefined;
  const array = useMemo(() => {
    const shared = new WeakMap<object, Answers>();
    return buildPage({
      model,
      t,
      limits,
      locale,
      page: currentPage(position, model),
      rowCounts: position.rowCounts,
      startingInput: (field) => inputAtStart(position, field, model),
      answers(read, moment = read ? {} : position) {
        if (!shared.has(moment)) shared.set(moment, answersAt(position, model, read));
        return shared.get(moment)!;
      },
      actions: { ...controller.actions, saveDraft: savesDrafts ? controller.actions.saveDraft : undefined },
    });
  }, [model, t, limits, locale, position, controller, savesDrafts]);
  useEffect(() => position.onShown?.(), [position]);

  return (
    <div ref={root} className="webform-pages" aria-busy={activity === 'sending' || undefined}>
      <RenderArray
        array={array}
        formRef={form}
        idPrefix={props.idPrefix}
        onSubmit={controller.onSubmit}
        onChange={props.onChange || isControlled ? onChange : undefined}
        validateOn={props.validateOn}
        schema={schema}
      />
      {activity === 'saved' && (
        <Notice status="status" markup={draft_saved_message} text={t('webform_draft_saved', 'Your draft is saved.')} />
      )}
    </div>
  );
}
