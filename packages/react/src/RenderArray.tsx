import { normalize, type RenderArrayInput, type Submitted, type SubmitResult, type Values } from '@render-array/core';
import { useContext, useEffect, useMemo, type Ref } from 'react';
import type { FormHandle } from './form/createHandle';
import { FormRoot } from './form/FormRoot';
import { ThemeContext } from './provider/RenderArrayProvider';
import { Attachments } from './tree/Attachments';
import { RootPropsContext } from './tree/NestedArray';
import { useRebuilds } from './form/useRebuilds';
import { renderNodes } from './tree/renderNodes';
import { useLatest } from './hooks';
import { useStable } from './useStable';

export interface RenderArrayProps {
  array: RenderArrayInput | null | undefined;
  /** Plain text, keyed as Drupal keys them: `address][city`. Each goes when its field is edited. */
  errors?: Readonly<Record<string, string>>;
  /** Stand in for each `#default_value`, in the shape that a submission gives. */
  defaultValues?: Readonly<Values>;
  /** Hears the form's values after each edit. */
  onChange?: (values: Values) => void;
  /** Takes a valid submission in place of the browser. It may be async, and may return `{ errors }`. */
  onSubmit?: (submitted: Submitted) => SubmitResult | object | PromiseLike<unknown> | string | number | boolean;
  /** A React form action, such as a server action. It gets valid submissions, and every one made without JavaScript. */
  action?: (formData: FormData) => unknown;
  /** Put before every id, so that two forms differ already in the server's HTML. */
  idPrefix?: string;
  /** What the form's callbacks find in `formState.get`. */
  storage?: Readonly<Record<string, unknown>>;
  /** Receives a handle on the form, to read, set, submit or reset it from outside. */
  formRef?: Ref<FormHandle>;
}

/** Renders a Drupal render array with Drupal's markup, through the components of the providers above. */
export function RenderArray({ array, ...props }: RenderArrayProps) {
  return <ArrayRoot {...props} array={array} isOutermost />;
}

interface ArrayRootProps extends RenderArrayProps {
  /** Where the array stands in an outer one. */
  path?: string;
  isOutermost?: boolean;
}

export function ArrayRoot({ array: given, path, isOutermost, ...props }: ArrayRootProps) {
  const theme = useContext(ThemeContext);
  const array = useStable(given);
  const [defaultValues, storage] = [useStable(props.defaultValues), useStable(props.storage)];
  const { memory, build, idPrefix, onIdsTaken } = useRebuilds(array, props);
  const formTag = Boolean(props.onSubmit ?? props.action);

  const tree = useMemo(
    () => normalize(array, { ...theme.options, defaultValues, storage, ...build, idPrefix, formTag }),
    [array, theme, defaultValues, storage, build, idPrefix, formTag],
  );
  const diagnostics = useStable(tree.diagnostics);
  const report = useLatest(theme.report);
  useEffect(() => {
    for (const diagnostic of diagnostics)
      report.current(path ? { ...diagnostic, path: `${path}.${diagnostic.path}` } : diagnostic);
  }, [diagnostics, path, report]);

  const page = useMemo(() => (tree.form ? undefined : renderNodes(tree.children)), [tree]);
  const { library, drupalSettings } = tree.metadata.attached;
  const content = (
    <>
      {(library ?? drupalSettings ?? tree.head[0]) && <Attachments tree={tree} />}
      {tree.form ? (
        <FormRoot
          {...props}
          form={tree.form}
          nodes={tree.children}
          memory={memory}
          idPrefix={idPrefix}
          onIdsTaken={onIdsTaken}
        />
      ) : (
        page
      )}
    </>
  );
  // A form keeps its props to itself. A page hands them to the forms in it.
  return isOutermost ? (
    <RootPropsContext.Provider value={tree.form ? NO_PROPS : props}>{content}</RootPropsContext.Provider>
  ) : (
    content
  );
}

const NO_PROPS = {};
