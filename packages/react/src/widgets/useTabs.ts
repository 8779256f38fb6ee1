import { changeInput, currentErrors, currentInput, FORM_TOPIC, getFieldState } from '@render-array/core/internal';
import { useState } from 'react';
import { useTopic } from '../form/useFieldState';
import { useWidget } from './useWidget';

/** Which panes `#states` shows, and which is open: the chosen one, else the first with an error, else the default. */
export function useTabs<Pane extends { path: string; id: string }>(panes: Pane[]) {
  const { form, field } = useWidget() ?? {};
  const store = form?.store;
  // The tabs arrive after the page, and must not hide a field that is being typed in.
  const [chosen, setChosen] = useState(
    () =>
      panes.find((pane) => document.getElementById((store?.idPrefix ?? '') + pane.id)?.matches(':focus-within'))?.path,
  );
  const isHidden = (path: string) => {
    const pane = store?.form.fields.get(path);
    return !!store && !!pane && !!getFieldState(store, pane).hidden;
  };
  useTopic(store, FORM_TOPIC, () => panes.map(({ path }) => isHidden(path)).join());
  const shown = panes.filter(({ path }) => !isHidden(path));

  const input = field?.children.find(({ element }) => element['#name']?.endsWith('__active_tab'))?.control;
  const withError =
    chosen === undefined && store ? shown.find(({ path }) => currentErrors(store).groups.has(path)) : undefined;
  if (withError) setChosen(withError.path);
  const posted = store && input && currentInput(store, input);
  const active = shown.find(({ path }) => path === chosen) ?? shown.find(({ id }) => id === posted) ?? shown[0];
  const select = (pane: Pane) => {
    setChosen(pane.path);
    if (store && input) changeInput(store, [[input.name, pane.id]]);
  };
  return { shown, active, select };
}
