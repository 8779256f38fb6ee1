import { normalize, type RenderArrayInput } from '@render-array/core/engine';
import { useContext, useMemo } from 'react';
import type { InferredProps, RenderArrayProps } from '../form/RenderArrayProps';
import { useRebuilds } from '../form/useRebuilds';
import { useStable } from '../shared/useStable';
import { useTranslatorGuard } from '../shared/useTranslatorGuard';
import { ThemeContext } from '../theme/RenderArrayProvider';
import { Attachments } from './Attachments';
import { FormRoot } from './FormRoot';
import { RootPropsContext } from './NestedArray';
import { renderNodes } from './renderNodes';
import { useDiagnostics } from './useDiagnostics';

/** Renders a Drupal render array with the types, hooks and components of the providers above, and no others. */
export function RenderArray<FormValues = unknown, Array extends RenderArrayInput = RenderArrayInput>(
  props: InferredProps<FormValues, Array>,
) {
  useTranslatorGuard();
  // The values' types are for the application. Inside, they are a map of anything.
  return <ArrayRoot {...(props as RenderArrayProps)} isOutermost />;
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
  const formTag = Boolean(props.onSubmit ?? props.action ?? props.driver);

  const tree = useMemo(
    () => normalize(array, { ...theme.options, defaultValues, storage, ...build, idPrefix, formTag }),
    [array, theme, defaultValues, storage, build, idPrefix, formTag],
  );
  useDiagnostics(array, tree.diagnostics, theme, path);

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
