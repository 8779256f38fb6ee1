import { RenderArray, useRenderContext, type FormHandle } from '@render-array/react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { buildPage } from '../arrays/buildPage';
import { isSignedIn } from '../model/canAccess';
import { createController, type Controls, type WizardProps } from './createController';
import { useLatest } from './hooks';
import { Notice } from './Notice';
import { answersAt, currentPage, INITIAL, type Position } from './Position';

/** One page at a time of one submission. The form stays mounted throughout, and so remembers what was typed. */
export function Wizard(wizard: WizardProps) {
  const { model, props } = wizard;
  const { t, limits, options } = useRenderContext();
  const { locale } = options;
  const [position, setPosition] = useState<Position>(INITIAL);
  const [activity, setActivity] = useState<Parameters<Controls['setActivity']>[0]>();
  const [form, root] = [useRef<FormHandle>(null), useRef<HTMLDivElement>(null)];
  const latest = useLatest({ ...wizard, position, t });
  const [controller] = useState(() => createController(latest, { form, root, setPosition, setActivity }));

  const { draft, draft_saved_message } = model.settings;
  const allowsDrafts = draft === 'all' || (draft === 'authenticated' && isSignedIn(props.user));
  const savesDrafts = allowsDrafts && (props.onSaveDraft ?? props.client) !== undefined;
  const array = useMemo(
    () =>
      buildPage({
        model,
        t,
        limits,
        locale,
        page: currentPage(position, model),
        rowCounts: position.rowCounts,
        answers: (read) => answersAt(position, model, read),
        actions: { ...controller.actions, saveDraft: savesDrafts ? controller.actions.saveDraft : undefined },
      }),
    [model, t, limits, locale, position, controller, savesDrafts],
  );
  useEffect(() => position.onShown?.(), [position]);

  return (
    <div ref={root} className="webform-pages" aria-busy={activity === 'sending' || undefined}>
      <RenderArray
        array={array}
        formRef={form}
        idPrefix={props.idPrefix}
        onSubmit={controller.onSubmit}
        onChange={props.onChange && controller.onChange}
      />
      {activity === 'saved' && (
        <Notice status="status" markup={draft_saved_message} text={t('webform_draft_saved', 'Your draft is saved.')} />
      )}
    </div>
  );
}
