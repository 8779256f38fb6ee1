import type { Attributes, FormElementProps, StatusMessagesProps, ThemeOptions, Variables } from '@render-array/react';

const INPUTS: Record<string, string> = {
  checkbox: 'form-check-input',
  radio: 'form-check-input',
  range: 'form-range',
  color: 'form-control form-control-color',
  image: '',
};
const ALERTS: Record<string, string> = { error: 'danger', warning: 'warning' };

/** Adds Bootstrap's classes. Drupal's `form-text` goes, since it means something else there. */
function add(attributes: unknown, ...classes: unknown[]): Attributes {
  const { className = '', ...rest } = (attributes ?? {}) as Attributes;
  const own = className.split(' ').filter((name) => name !== 'form-text');
  return { ...rest, className: [...own, ...classes].filter(Boolean).join(' ') };
}

const style = (classes: string, classNames?: object) => (variables: Variables) => ({
  ...variables,
  attributes: add(variables.attributes, classes),
  classNames,
});

const control = (classes: string) => (variables: Variables) =>
  style(variables.attributes['aria-invalid'] ? `${classes} is-invalid` : classes)(variables);

const field = (classes: string) => (variables: Variables) => ({
  ...style(classes)(variables),
  descriptionAttributes: add(variables.descriptionAttributes, 'form-text'),
  errorAttributes: add(variables.errorAttributes, 'invalid-feedback d-block'),
});

function Messages({ attributes, groups }: StatusMessagesProps) {
  return groups.map(({ type, messages }) => (
    <div key={type} {...add(attributes, `alert alert-${ALERTS[type] ?? 'success'}`)} role="alert">
      {messages.map((message, index) => (
        <div key={index}>{message}</div>
      ))}
    </div>
  ));
}

export const bootstrap: ThemeOptions = {
  components: { status_messages: Messages },
  preprocess: {
    input(variables) {
      const { type = 'text' } = variables.attributes;
      const button = variables.element['#button_type'] === 'primary' ? 'btn btn-primary' : 'btn btn-secondary';
      return control(/submit|button/.test(type) ? button : (INPUTS[type] ?? 'form-control'))(variables);
    },
    select: control('form-select'),
    textarea: control('form-control'),
    form_element(variables) {
      const { typeClass, label, prefix, suffix, children } = variables as FormElementProps;
      if (label && (typeClass === 'checkbox' || typeClass === 'radio')) return field('form-check mb-2')(variables);
      const addOn = (text: typeof prefix) => text && <span className="input-group-text">{text}</span>;
      const group = (
        <div className="input-group">
          {addOn(prefix)}
          {children}
          {addOn(suffix)}
        </div>
      );
      return {
        ...field('mb-3')(variables),
        ...((prefix ?? suffix) && { children: group, prefix: null, suffix: null }),
      };
    },
    form_element_label(variables) {
      const mark = variables.required === true && (
        <span className="text-danger-emphasis" aria-hidden>
          {' '}
          *
        </span>
      );
      const title = variables.title && (
        <>
          {variables.title as string}
          {mark}
        </>
      );
      return {
        ...style(variables.titleDisplay === 'after' ? 'form-check-label' : 'form-label d-block')(variables),
        title,
      };
    },
    fieldset: (variables) => ({
      ...field('mb-3')(variables),
      title: <span className="d-block fs-6">{variables.title as string}</span>,
    }),
    details: (variables) => ({
      ...field('border rounded px-3 mb-3')(variables),
      summaryAttributes: add(variables.summaryAttributes, 'py-2 fw-semibold'),
    }),
    datetime_wrapper: (variables) => ({
      ...field('')(variables),
      titleAttributes: add(variables.titleAttributes, 'form-label fs-6 fw-normal'),
    }),
    datetime_form: style('hstack gap-2'),
    container: (variables) =>
      variables.element['#type'] === 'actions' ? style('hstack flex-wrap gap-2 my-3')(variables) : variables,
    table: style('table align-middle'),
    form_error_summary: style('alert alert-danger'),
    ajax_progress: style('form-text'),
    autocomplete: style('', { list: 'list-group mt-1', option: 'list-group-item', activeOption: 'active' }),
    vertical_tabs: style('hstack align-items-start gap-3', {
      list: 'nav nav-pills flex-column',
      tab: 'nav-link text-start',
      activeTab: 'active',
      panel: 'flex-fill',
    }),
    links__dropbutton: style('list-unstyled m-0'),
    dropbutton_wrapper: style('', {
      widget: 'hstack align-items-start gap-2',
      toggle: 'btn btn-secondary btn-sm py-0',
    }),
    file_managed_file: style('', { file: 'hstack gap-2 my-2', button: 'btn btn-secondary btn-sm' }),
    pager: style('', { list: 'pagination', item: 'page-item', activeItem: 'active', link: 'page-link' }),
  },
};
