import {
  changeBaseline,
  currentErrors,
  currentInput,
  descendants,
  FORM_TOPIC,
  getFieldState,
  openAround,
  publish,
} from '@render-array/core/internal';
import { useContext, useState } from 'react';
import { FieldContext, FormContext } from '../form/FormContext';
import { useTopic } from '../form/useFieldState';

/** Which panes `#states` shows, and which is open: the last asked for, else the first with an error, else the default. */
export function useTabs<Pane extends { path: string; id: string }>(panes: Pane[], focused?: string) {
  const [store, field] = [useContext(FormContext)?.store, useContext(FieldContext)];
  const [chosen, setChosen] = useState(focused);
  const isHidden = (path: string) => {
    const pane = store?.form.fields.get(path);
    return !!store && !!pane && !!getFieldState(store, pane).hidden;
  };
  useTopic(store, FORM_TOPIC, () => panes.map(({ path }) => isHidden(path)).join());
  const shown = panes.filter(({ path }) => !isHidden(path));
  const find = (path: string | undefined) => shown.find((pane) => pane.path === path);
  const revealed = useTopic(store, FORM_TOPIC, () => [...(store?.memory.revealed ?? [])].findLast(find));

  // Drupal posts the open tab, to open it again on the next page.
  const parts = field ? [...descendants(field)] : [];
  const input = parts.find(({ element }) => element['#name']?.endsWith('__active_tab'))?.control;
  const withError =
    chosen === undefined && store ? shown.find(({ path }) => currentErrors(store).groups.has(path)) : undefined;
  if (withError) setChosen(withError.path);
  const posted = store && input && currentInput(store, input);
  const active = find(revealed) ?? find(chosen) ?? shown.find(({ id }) => id === posted) ?? shown[0];

  function select(pane: Pane): void {
    setChosen(pane.path);
    if (!store) return;
    for (const { path } of panes) store.memory.revealed.delete(path);
    openAround(store, store.form.fields.get(pane.path));
    if (input) changeBaseline(store, [[input.name, pane.id]]);
    publish(store.memory, [pane.path]);
  }
  return { shown, active, select };
}
