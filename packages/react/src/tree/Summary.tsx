import { currentErrors, FORM_TOPIC, UNTOUCHED, type FormStore, type ListedError } from '@render-array/core/internal';
import { useContext, useEffect, useRef, type MouseEvent } from 'react';
import { idOf } from '../form/dom';
import type { FormPage } from '../form/FormPage';
import { focusField, reveal } from '../form/reveal';
import { createScope } from '../form/Scope';
import { useTopic } from '../form/useFieldState';
import { ThemeContext } from '../theme/RenderArrayProvider';
import { renderHook } from './renderHook';

/** Lists the errors after a failed submit, and at any time those that have no field to stand beside. */
export function Summary({ store, page }: { store: FormStore; page: FormPage }) {
  const theme = useContext(ThemeContext);
  const { list } = useTopic(store, FORM_TOPIC, () => currentErrors(store));
  const failures = useTopic(store, FORM_TOPIC, () => store.memory.failures);
  const ref = useRef<HTMLElement>(null);
  const announced = useRef(failures);

  useEffect(() => {
    if (announced.current === failures) return;
    announced.current = failures;
    for (const error of list) reveal(document.getElementById(targetId(store, error) ?? ''));
    ref.current?.focus();
  }, [failures, list, store]);

  const shown = failures > 0 ? list : list.filter((error) => !error.shownBy);
  if (shown.length === 0) return null;
  const errors = shown.flatMap((error) => {
    const id = targetId(store, error);
    const onClick = (event: MouseEvent) => {
      event.preventDefault();
      if (error.field) return focusField(page, error.field);
      reveal(document.getElementById(id!));
      document.getElementById(id!)?.focus();
    };
    const attributes = id ? { href: `#${id}`, onClick } : undefined;
    return (error.messages ?? [error.message]).map((message, index) => ({
      key: index === 0 ? error.key : `${error.key} ${index}`,
      message,
      attributes,
    }));
  });
  const { t } = theme.context;
  const title =
    errors.length === 1
      ? t('summary_one', 'There is a problem')
      : t('summary_many', 'There are @count problems', { count: errors.length });
  const variables = { title, errors, attributes: { ref, role: 'alert', tabIndex: -1 } };
  const scope = createScope(theme, store.form.root.element, undefined, undefined, UNTOUCHED);
  return renderHook({ hook: 'form_error_summary', suggestions: [], variables }, undefined, scope);
}

function targetId(store: FormStore, { target, controlId }: ListedError): string | undefined {
  return target ? idOf(store, target) : controlId;
}
