import { currentErrors, FORM_TOPIC, UNTOUCHED, type FormStore, type ListedError } from '@render-array/core/internal';
import { useContext, useEffect, useRef, type MouseEvent } from 'react';
import { nameOf, type NativeControl } from '../form/nativeControls';
import { reveal } from '../form/reveal';
import { createScope } from '../form/Scope';
import { useTopic } from '../form/useFieldState';
import { ThemeContext } from '../theme/RenderArrayProvider';
import { renderHook } from './renderHook';

/** Lists the errors after a failed submit, and at any time those that have no field to stand beside. */
export function Summary({ store, controls }: { store: FormStore; controls: () => NativeControl[] }) {
  const theme = useContext(ThemeContext);
  const { list } = useTopic(store, FORM_TOPIC, () => currentErrors(store));
  const failures = useTopic(store, FORM_TOPIC, () => store.memory.failures);
  const ref = useRef<HTMLElement>(null);
  const announced = useRef(failures);
  const targetOf = ({ name, id, field }: ListedError) =>
    controls().find((control) => nameOf(control) === name && control.type !== 'hidden') ??
    document.getElementById(id!) ??
    // A file field that is full has buttons in place of its input.
    document.getElementById(store.idPrefix + field?.element['#id'])?.querySelector('button');

  useEffect(() => {
    if (announced.current === failures) return;
    announced.current = failures;
    const byName = new Map(
      controls()
        .reverse()
        .map((control) => [nameOf(control), control]),
    );
    // Backwards, so that the tab of the first error is the one left open.
    for (const { name, id } of list.toReversed())
      reveal(byName.get(name!) ?? (id ? document.getElementById(id) : null));
    ref.current?.focus();
  }, [failures, list, controls]);

  const shown = failures > 0 ? list : list.filter((error) => !error.isInline);
  if (shown.length === 0) return null;
  const errors = shown.map((error) => {
    const onClick = (event: MouseEvent) => {
      const target = targetOf(error);
      if (!target) return;
      event.preventDefault();
      reveal(target);
      target.focus();
    };
    return {
      key: error.key,
      message: error.message,
      attributes: error.id ? { href: `#${error.id}`, onClick } : undefined,
    };
  });
  const { t } = theme.context;
  const title =
    shown.length === 1
      ? t('summary_one', 'There is a problem')
      : t('summary_many', 'There are @count problems', { count: shown.length });
  const variables = { title, errors, attributes: { ref, role: 'alert', tabIndex: -1 } };
  const scope = createScope(theme, store.form.root.element, undefined, undefined, UNTOUCHED);
  return renderHook({ hook: 'form_error_summary', suggestions: [], variables }, undefined, scope);
}
