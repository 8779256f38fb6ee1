import { descendants, hasClass, nameOf, type Child, type PageNode } from '../model/PageNode';
import { toText } from '../model/read';
import type { Dialog, Shown } from '../model/Shown';
import type { Visit } from '../visit/Visit';

// Drupal's script keeps what is chosen in the library while its pages, tabs and filters change, and posts it in a field.

const selections = new WeakMap<Dialog, Set<string>>();

/** The ids that are chosen in the open library. They go with its dialog. */
export function mediaSelection({ dialogs }: Shown): Set<string> | undefined {
  const dialog = dialogs.at(-1);
  return dialog && (selections.get(dialog) ?? selections.set(dialog, new Set()).get(dialog));
}

/** Takes in what is ticked now, and puts the whole selection in what is about to be posted. */
export function noteMediaSelection(visit: Visit, form: PageNode | undefined, data: FormData | undefined): void {
  const selection = mediaSelection(visit.state.shown!);
  if (!selection) return;
  for (const { node, handle } of visit.forms.values()) {
    for (const box of boxesIn(node.children)) {
      selection[handle.getInput(nameOf(box)) ? 'add' : 'delete'](toText(box.attributes.value));
    }
  }
  const holdsSelection = (node: PageNode) =>
    node.attributes.id === 'media-library-modal-selection' ||
    hasClass(node, 'js-media-library-add-form-current-selection');
  for (const field of descendants(form?.children ?? []).filter(holdsSelection))
    data?.set(nameOf(field), [...selection].join());
}

/** Ticks what is chosen among the items that have just come. */
export function showMediaSelection(shown: Shown): void {
  for (const box of boxesIn(shown.dialogs.at(-1)?.children ?? [])) {
    if (mediaSelection(shown)?.has(toText(box.attributes.value))) box.attributes.checked = true;
  }
}

/** Marks the tab that was chosen, which stands outside what its reply replaces. */
export function showMediaTab(shown: Shown, title: unknown): void {
  const menu = descendants(shown.dialogs.at(-1)?.children ?? []).find((node) =>
    hasClass(node, 'js-media-library-menu'),
  );
  for (const link of descendants(menu?.children ?? []).filter(({ name }) => name === 'a')) {
    const isActive = link.attributes['data-title'] === title;
    link.attributes.class = `${toText(link.attributes.class).replace(/(?:^| )active\b/, '')}${isActive ? ' active' : ''}`;
    link.attributes['aria-current'] = String(isActive);
    link.children = link.children.filter((child) => typeof child === 'string' || !hasClass(child, 'active-tab'));
  }
}

function boxesIn(children: readonly Child[]): PageNode[] {
  return descendants(children).filter((node) => nameOf(node).startsWith('media_library_select_form['));
}
