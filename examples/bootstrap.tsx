import { plainText } from '@render-array/core';
import type { Attributes, ErrorSummaryProps, FormElementProps, StatusMessagesProps } from '@render-array/react';
import type { ThemeOptions, Variables } from '@render-array/react';

const INPUTS: Record<string, string> = {
  checkbox: 'form-check-input',
  radio: 'form-check-input',
  range: 'form-range',
  color: 'form-control form-control-color',
  image: '',
};
const ALERTS: Record<string, string> = { error: 'danger', warning: 'warning' };

export const bootstrap: ThemeOptions = {
  components: { form_error_summary: ErrorSummary, status_messages: Messages, webform_progress: Steps },
  preprocess: {
    input(v) {
      const { type = 'text' } = v.attributes;
      const button = v.attributes.className?.includes('button--primary') ? 'btn btn-primary' : 'btn btn-secondary';
      control(v, /submit|button/.test(type) ? button : (INPUTS[type] ?? 'form-control'));
    },
    select: (v) => control(v, 'form-select'),
    textarea: (v) => control(v, 'form-control'),
    form_element(v) {
      const isBox = v.typeClass === 'checkbox' || v.typeClass === 'radio';
      field(v, !isBox ? 'mb-3' : v.titleDisplay === 'after' ? 'form-check mb-2' : '');
      const affixes = plainText(v.element['#field_prefix']) + plainText(v.element['#field_suffix']);
      if (affixes.trim()) return { ...v, children: <InputGroup {...v} />, prefix: null, suffix: null };
    },
    form_element_label(v) {
      add(v, v.titleDisplay === 'after' ? 'form-check-label' : 'form-label d-block');
      v.title &&= <Title {...v} />;
    },
    fieldset(v) {
      field(v, 'mb-3');
      v.title &&= <Title {...v} className="d-block fs-6" />;
    },
    details(v) {
      field(v, 'border rounded px-3 pt-2 mb-3');
      add(v, 'mb-2 fw-semibold', 'summaryAttributes');
    },
    datetime_wrapper: (v) => add(v, 'form-label fs-6 fw-normal', 'titleAttributes'),
    datetime_form: (v) => add(v, 'hstack gap-2'),
    container: (v) => add(v, v.attributes.className?.includes('form-actions') ? 'hstack flex-wrap gap-2 my-3' : ''),
    table: (v) => add(v, 'table align-middle'),
    ajax_progress: (v) => add(v, 'form-text'),
    links__dropbutton: (v) => add(v, 'list-unstyled m-0'),
    dropbutton_wrapper: parts({ widget: 'hstack align-items-start gap-2', toggle: 'btn btn-secondary btn-sm py-0' }),
    autocomplete: parts({ list: 'list-group mt-1', option: 'list-group-item', activeOption: 'active' }),
    vertical_tabs: parts({ list: 'nav nav-pills mb-2', tab: 'nav-link', activeTab: 'active' }),
    file_managed_file: parts({ file: 'hstack gap-2 my-2', button: 'btn btn-secondary btn-sm' }),
    pager: parts({ list: 'pagination', item: 'page-item', activeItem: 'active', link: 'page-link' }),
  },
};

/** Adds Bootstrap's classes. Drupal's `form-text` goes, since it means something else there. */
function add(variables: Variables, classes: string, name = 'attributes'): void {
  const attributes = variables[name] as Attributes | undefined;
  const own = attributes?.className?.split(' ').filter((className) => className !== 'form-text') ?? [];
  variables[name] = { ...attributes, className: [...own, classes].join(' ').trim() || undefined };
}

function control(variables: Variables, classes: string): void {
  add(variables, variables.attributes['aria-invalid'] ? `${classes} is-invalid` : classes);
}

function field(variables: Variables, classes: string): void {
  add(variables, classes);
  add(variables, 'form-text', 'descriptionAttributes');
  add(variables, 'small mt-1 text-danger-emphasis', 'errorAttributes');
}

function parts(classNames: Record<string, string>) {
  return (variables: Variables) => ({ ...variables, classNames });
}

function Title({ title, required, className }: FormElementProps & { className?: string }) {
  return (
    <span className={className}>
      {title} {required && <span aria-hidden>*</span>}
    </span>
  );
}

function InputGroup({ prefix, children, suffix }: FormElementProps) {
  return (
    <div className="input-group">
      {prefix && <span className="input-group-text">{prefix}</span>}
      {children}
      {suffix && <span className="input-group-text">{suffix}</span>}
    </div>
  );
}

function ErrorSummary({ attributes, title, errors }: ErrorSummaryProps) {
  return (
    <div {...attributes} className="alert alert-danger">
      <strong>{title}</strong>
      {errors.map(({ key, message, attributes: link }) => (
        <a key={key} {...link} className="d-block mt-1 text-reset">
          {message}
        </a>
      ))}
    </div>
  );
}

function Messages({ attributes, groups }: StatusMessagesProps) {
  return groups.map(({ type, messages }) => (
    <div key={type} {...attributes} role="alert" className={`alert alert-${ALERTS[type] ?? 'success'}`}>
      {messages.map((message, index) => (
        <div key={index}>{message}</div>
      ))}
    </div>
  ));
}

function Steps({ steps, current }: { steps: { key: string; title: string }[]; current: number }) {
  return (
    <ol className="nav nav-underline mb-3">
      {steps.map(({ key, title }, index) => (
        <li
          key={key}
          className={`nav-link ${index === current ? 'active' : 'text-body-secondary'}`}
          aria-current={index === current && 'step'}
        >
          {title}
        </li>
      ))}
    </ol>
  );
}
