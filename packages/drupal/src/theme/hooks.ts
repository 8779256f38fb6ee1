import type { HookContext, HookDefinition } from '@render-array/core/engine';
import { toData, toList, toText, type Data } from '../model/read';
import { variablePath } from './contentHook';

/** A select's options come as a list, in which a value may stand twice. */
export const select: HookDefinition = {
  display: 'inline',
  role: 'control',
  prepare(element, context) {
    const toOption = (given: unknown): Data => {
      const { value, label, options } = toData(given);
      const option = { value: toText(value ?? label), label: toText(label) };
      return options ? { ...option, options: toList(options).map(toOption) } : option;
    };
    const attributes = { ...context.attributes(element['#attributes']), defaultValue: element['#value'] ?? '' };
    return { attributes, options: toList(element['#choices']).map(toOption) };
  },
};

const table: HookDefinition = {
  display: 'block',
  prepare(element, context) {
    const rowsOf = (section: string) => toList(element[section]).map((row) => readRow(toData(row), context));
    const header = rowsOf('#thead')[0]?.cells ?? [];
    // A column of controls has no name, and an empty header would be read out as one.
    for (const cell of header) if (!cell.content) cell.attributes.role ??= 'cell';
    return {
      attributes: context.attributes(element['#attributes']),
      caption: element['#caption'] && context.children(['caption']),
      colgroups: [],
      header,
      rows: rowsOf('#tbody'),
      footer: rowsOf('#tfoot'),
    };
  },
};

function readRow({ key, attributes, cells }: Data, context: HookContext) {
  const readCell = (cell: Data) => ({
    tag: cell.tag,
    attributes: context.attributes(cell.attributes),
    content: context.children([toText(cell.key)]),
  });
  return { key, attributes: context.attributes(attributes), cells: toList(cells).map(toData).map(readCell) };
}

const dialog: HookDefinition = {
  display: 'block',
  hasChildren: true,
  prepare(element, context) {
    const { modal, width, classes, dialogClass } = toData(element['#dialog_options']);
    const size = /^\d+$/.test(toText(width)) ? `${toText(width)}px` : /^\d+(?:%|px|r?em|vw)$/.exec(toText(width))?.[0];
    return {
      attributes: context.attributes({
        id: toText(element['#selector']).slice(1),
        class: ['dialog', toText(toData(classes)['ui-dialog'] ?? dialogClass)],
        style: size && `width: ${size}`,
      }),
      title: toText(element['#title']),
      isModal: !!modal && modal !== 'false',
      closeLabel: context.t('dialog_close', 'Close'),
      onClose: element['#on_close'],
    };
  },
};

/** Tags that may stand around a part of a form. Any other that has `#states` is printed as a `div`. */
const STATEFUL_TAGS = /^(?:a|button|details|fieldset|h[1-6]|label|li|ol|p|section|span|table|tbody|td|th|thead|tr|ul)$/;

/** The hooks that a rendered page has of its own, or works out in its own way. */
export const hooks: Record<string, HookDefinition> = {
  table,
  dialog,
  select_all: { display: 'inline', prepare: (element) => ({ names: element['#names'] }) },
  page_loading: { prepare: (_element, { t }) => ({ label: t('drupal_loading', 'Loading the page') }) },
  page_error: {
    prepare: (element, { t }) => ({
      message: element['#message'],
      retryLabel: t('drupal_retry', 'Try again'),
      onRetry: element['#on_retry'],
    }),
  },
  tabledrag_handle: { display: 'inline', prepare: (element) => ({ row: element['#row'] }) },
  drupal_form: { display: 'block', prepare: (element) => ({ formKey: element['#key'] }) },
  drupal_slot: { prepare: (element) => ({ at: variablePath(element['#at'] as string[], toText(element['#of'])) }) },
  drupal_tag: {
    hasChildren: true,
    prepare: (element, context) => ({
      outerTag: STATEFUL_TAGS.exec(toText(element['#tag']))?.[0],
      attributes: context.attributes(element['#attributes']),
    }),
  },
};
