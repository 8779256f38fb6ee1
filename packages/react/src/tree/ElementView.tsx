import type { ElementNode } from '@render-array/core';
import { getPath, own, toText } from '@render-array/core/internal';
import { useContext, type ReactNode } from 'react';
import { FieldContext, FormContext } from '../form/FormContext';
import { createScope, type Scope } from '../form/Scope';
import { useFieldState } from '../form/useFieldState';
import { ThemeContext } from '../theme/RenderArrayProvider';
import { Boundary, isControlFlow, reportError } from './Boundary';
import { renderHook } from './renderHook';
import { renderNodes } from './renderNodes';

/** One element: its hook, then each wrapper around that. It renders again only when its own field's state changes. */
export function ElementView({ node }: { node: ElementNode }): ReactNode {
  const theme = useContext(ThemeContext);
  const form = useContext(FormContext);
  const field = node.isField ? form?.store.form.fields.get(node.key) : undefined;
  const state = useFieldState(form?.store, field);
  const scope = createScope(theme, node.element, form, field, state, node);

  let content: ReactNode;
  try {
    content = renderElement(node, scope);
  } catch (error) {
    if (isControlFlow(error)) throw error;
    reportError(theme, node.key, error);
    return null;
  }
  if (scope.hasWidget) content = <FieldContext.Provider value={field}>{content}</FieldContext.Provider>;
  return scope.hasOverride ? (
    <Boundary theme={theme} node={node}>
      {content}
    </Boundary>
  ) : (
    content
  );
}

function renderElement(
  { theme, wrappers, children, postRender, element, display }: ElementNode,
  scope: Scope,
): ReactNode {
  const { field, state } = scope;
  const { options } = scope.theme;
  const outermost = wrappers[wrappers.length - 1] ?? theme;
  const isHidden = !!field?.states?.visible && state.hidden;
  let content = renderNodes(children);
  if (theme) content = renderHook(theme, content, scope, isHidden && theme === outermost);
  if (
    field &&
    element['#ajax'] &&
    ![getPath(element, ['#ajax', 'progress', 'type']), getPath(element, ['#ajax', 'progress'])].includes('none')
  ) {
    const message = toText(getPath(element, ['#ajax', 'progress', 'message']));
    const progress = {
      hook: 'ajax_progress',
      suggestions: [],
      variables: { message, progress: state.progress, attributes: {} },
    };
    content = (
      <>
        {content}
        {state.busy && renderHook(progress, undefined, { ...scope })}
      </>
    );
  }
  for (const wrapper of wrappers) {
    if (wrapper.hook === scope.ownWrapper) continue;
    content = renderHook(wrapper, content, scope, isHidden && wrapper === outermost);
  }
  if (postRender) for (const callback of postRender) content = (callback(content, element) ?? content) as ReactNode;

  // A component of the application's may not print its attributes, and `#states` must hide it all the same.
  if (!field?.states?.visible) return content;
  if (own(options.traits, outermost?.hook ?? '')?.isOneTag && !scope.hasOverride && !postRender) return content;
  const Tag = display === 'inline' ? 'span' : 'div';
  return (
    <Tag data-ra-fields="" hidden={isHidden}>
      {content}
    </Tag>
  );
}
