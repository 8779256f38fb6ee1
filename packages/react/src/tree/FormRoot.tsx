import { normalize, type TreeNode } from '@render-array/core/engine';
import {
  changeInput,
  createFormStore,
  edit,
  errorsInArray,
  readErrors,
  receiveErrors,
  startFollowers,
  type Form,
  type FormMemory,
  type FormNode,
} from '@render-array/core/internal';
import { useContext, useId, useImperativeHandle, useMemo, useRef, useState } from 'react';
import { FormContext, type FormScope } from '../form/FormContext';
import { KeepEditing } from '../form/KeepEditing';
import { findControls, isEdited, readControl, unseenEdits } from '../form/nativeControls';
import type { RenderArrayProps } from '../form/RenderArrayProps';
import { useFormActions } from '../form/useFormActions';
import { useRebuilds } from '../form/useRebuilds';
import { useUniqueIds } from '../form/useUniqueIds';
import { useClientLayoutEffect, useIsClient } from '../shared/hooks';
import { useStable } from '../shared/useStable';
import { ThemeContext } from '../theme/RenderArrayProvider';
import { RootPropsContext } from '../tree/NestedArray';
import { renderNodes } from '../tree/renderNodes';
import { Summary } from './Summary';

interface FormRootProps extends Omit<RenderArrayProps, 'array'> {
  form: Form;
  nodes: TreeNode[];
  memory: FormMemory;
  idPrefix: string;
  onIdsTaken: (copy: number) => void;
}

/** Gives one form's fields their store. */
export function FormRoot({ form, nodes, memory, idPrefix, onIdsTaken, errors, formRef, ...props }: FormRootProps) {
  const mark = useId();
  const ownErrors = useMemo(() => errorsInArray(form.fields.values()), [form]);
  const givenErrors = errors ?? ownErrors;
  const isNew = useRef(true);
  useClientLayoutEffect(() => void (isNew.current = false), []);
  const store = useMemo(() => {
    if (isNew.current) memory.givenErrors = readErrors(givenErrors);
    return createFormStore(form, memory, idPrefix);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Later errors reach the store through an effect.
  }, [form, memory, idPrefix]);
  const { actions, formAttributes } = useFormActions(store, mark, props);

  // Read before React hydrates the controls, which may write to them.
  const isClient = useIsClient();
  const [early] = useState(() => {
    const edited = isClient || typeof document === 'undefined' ? [] : findControls(mark).filter(isEdited);
    return edited.map((control) => [control, readControl(control)] as const);
  });
  useClientLayoutEffect(() => {
    const controls = early.length > 0 ? new Set(actions.page.controls()) : undefined;
    const unseen = unseenEdits(
      store,
      early.splice(0).filter(([control]) => controls?.has(control)),
    );
    edit(actions.page, unseen, {});
    startFollowers(actions.page);
  }, [store, actions, early]);
  useClientLayoutEffect(() => receiveErrors(actions.page.store, givenErrors), [actions, givenErrors]);
  useUniqueIds(nodes, onIdsTaken);
  useImperativeHandle(formRef, () => actions.handle, [actions]);

  const scope = useMemo((): FormScope => {
    const summary = <Summary key="summary" store={store} page={actions.page} />;
    return { ...actions, store, formAttributes, summary, mark: form.hasTag ? undefined : mark };
  }, [actions, store, formAttributes, form, mark]);
  return useMemo(
    () => (
      <FormContext.Provider value={scope}>
        <KeepEditing store={store} controls={actions.page.controls} restore={(changes) => changeInput(store, changes)}>
          {scope.mark && scope.summary}
          {renderNodes(nodes)}
        </KeepEditing>
      </FormContext.Provider>
    ),
    [scope, store, actions, nodes],
  );
}

/** A form inside a page. It was normalized with the page, and is again only when it is rebuilt. */
export function NestedForm({ node }: { node: FormNode }) {
  const props = useContext(RootPropsContext);
  const { options } = useContext(ThemeContext);
  const { memory, build, idPrefix, onIdsTaken } = useRebuilds(useStable(node.form.source), props);
  const isAsGiven = !build && idPrefix === (props.idPrefix ?? '');
  const { form, children } = useMemo(
    () => (isAsGiven ? node : normalize(node.form.source, { ...options, ...node.form.options, ...build, idPrefix })),
    [isAsGiven, node, options, build, idPrefix],
  );
  return (
    <FormRoot {...props} form={form!} nodes={children} memory={memory} idPrefix={idPrefix} onIdsTaken={onIdsTaken} />
  );
}
