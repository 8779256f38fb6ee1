import {
  autocompleteHook,
  choicesHook,
  containerHook,
  datetimeHook,
  detailsHook,
  dropbuttonHook,
  fieldsetHook,
  formElementHook,
  formHook,
  inputHook,
  pageHook,
  pageTitleHook,
  statusMessagesHook,
  textareaHook,
  textFormatHook,
  verticalTabsHook,
} from '@render-array/core/builtins';
import { webformTriggers, type HookDefinition } from '@render-array/core/engine';
import {
  ajaxProgressTemplate,
  autocompleteTemplate,
  choicesTemplate,
  containerTemplate,
  datetimeTemplate,
  detailsTemplate,
  dropbuttonTemplate,
  fieldsetTemplate,
  formElementTemplate,
  formTemplate,
  inputTemplate,
  pageTitleTemplate,
  SelectAll,
  selectTemplate,
  statusMessagesTemplate,
  tableTemplate,
  textareaTemplate,
  textFormatTemplate,
  verticalTabsTemplate,
} from '@render-array/react/builtins';
import type { ThemeOptions } from '@render-array/react/engine';
import { Content, provideVariables, Slot, StatefulTag } from '../components/Content';
import { Dialog } from '../components/Dialog';
import { DragHandle } from '../components/DragHandle';
import { LiveForm } from '../components/LiveForm';
import { PageLayout } from '../components/PageLayout';
import { PageError, PageLoading } from '../components/PageStatus';
import { contentHook, suggestionsOf } from './contentHook';
import { definitionOf } from './definitions';
import { hooks, select } from './hooks';

/** The module's own hooks of content. Knowing them ahead keeps the theme the same from page to page. */
export const CONTENT_HOOKS = new Set(
  `block breadcrumb comment component field image layout media menu menu_local_action menu_local_task menu_local_tasks
  node pager progress_bar region responsive_image taxonomy_term user views_mini_pager views_view views_view_fields
  views_view_grid views_view_grid_responsive views_view_list views_view_table views_view_unformatted`.split(/\s+/),
);

/** The hooks that the module captures of a form. They are the built-in ones, so a theme gets the same props. */
const FORM_HOOKS = [
  choicesHook,
  containerHook,
  datetimeHook,
  detailsHook,
  fieldsetHook,
  formElementHook,
  formHook,
  inputHook,
  textareaHook,
  textFormatHook,
  verticalTabsHook,
  { hooks: { select } },
].flatMap((extension) => Object.entries<HookDefinition>(extension.hooks!));

const OWN: ThemeOptions = {
  extensions: [
    autocompleteHook,
    dropbuttonHook,
    pageHook,
    pageTitleHook,
    statusMessagesHook,
    ajaxProgressTemplate,
    autocompleteTemplate,
    choicesTemplate,
    containerTemplate,
    datetimeTemplate,
    detailsTemplate,
    dropbuttonTemplate,
    fieldsetTemplate,
    formElementTemplate,
    formTemplate,
    inputTemplate,
    pageTitleTemplate,
    selectTemplate,
    statusMessagesTemplate,
    tableTemplate,
    textareaTemplate,
    textFormatTemplate,
    verticalTabsTemplate,
  ],
  hooks: {
    ...hooks,
    ...Object.fromEntries(FORM_HOOKS.map(([name, hook]) => [name, withDrupalSuggestions(name, hook)])),
  },
  components: {
    dialog: Dialog,
    drupal_form: LiveForm,
    drupal_slot: Slot,
    drupal_tag: StatefulTag,
    page: PageLayout,
    page_error: PageError,
    page_loading: PageLoading,
    select_all: SelectAll,
    tabledrag_handle: DragHandle,
  },
  traits: { drupal_tag: { isOneTag: true } },
  definitionOf,
  triggers: webformTriggers,
  // Drupal has filtered this markup, and its templates print more than a text format would let through.
  allow: { richMarkup: true },
  // Each tag around a field is a level here.
  limits: { depth: 250 },
};

/** What `<DrupalPage>` renders with, given the hooks of content that other modules have added. */
export function createBuiltIns(addedHooks: readonly string[]): ThemeOptions {
  const names = [...CONTENT_HOOKS, ...addedHooks.filter((name) => !Object.hasOwn(OWN.hooks!, name))];
  const forEach = <Value>(value: Value) => Object.fromEntries(names.map((name) => [name, value]));
  return {
    extensions: [OWN],
    hooks: forEach(contentHook),
    components: forEach(Content),
    preprocess: forEach(provideVariables),
  };
}

/** An element's suggestions from Drupal go to the hook that each is named after. */
function withDrupalSuggestions(name: string, hook: HookDefinition): HookDefinition {
  const isOwn = (suggestion: string) => suggestion.startsWith(`${name}__`);
  return {
    ...hook,
    suggestions: (element) => [...(hook.suggestions?.(element) ?? []), ...suggestionsOf(element).filter(isOwn)],
  };
}
