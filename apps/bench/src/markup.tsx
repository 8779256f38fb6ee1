import type { ComponentProps, ReactNode } from 'react';
import { OPTIONS, type Field } from './listFields';

// Drupal's markup, written by hand. These are plain functions, so that a field costs its caller one component.

export function formMarkup(fields: ReactNode, onSubmit: ComponentProps<'form'>['onSubmit']) {
  return (
    <form method="post" acceptCharset="UTF-8" noValidate onSubmit={onSubmit}>
      <div data-ra-fields="">
        {fields}
        <input
          className="button js-form-submit form-submit"
          data-drupal-selector="edit-submit"
          type="submit"
          id="edit-submit"
          name="op"
          value="Save"
        />
      </div>
    </form>
  );
}

export function textMarkup({ name, title, description }: Field, control: ComponentProps<'input'>, hidden?: boolean) {
  const id = `edit-${name}`;
  return (
    <div className={itemClass('textfield', name)} hidden={hidden}>
      <label htmlFor={id}>{title}</label>
      <input
        className="form-text"
        data-drupal-selector={id}
        type="text"
        id={id}
        size={60}
        maxLength={128}
        aria-describedby={`${id}--description`}
        name={name}
        {...control}
      />
      <div id={`${id}--description`} className="description">
        {description}
      </div>
    </div>
  );
}

export function selectMarkup({ name, title, description }: Field, control: ComponentProps<'select'>) {
  const id = `edit-${name}`;
  return (
    <div className={itemClass('select', name)}>
      <label htmlFor={id}>{title}</label>
      <select
        className="form-select"
        data-drupal-selector={id}
        id={id}
        aria-describedby={`${id}--description`}
        name={name}
        {...control}
      >
        <option value="">- None -</option>
        {OPTIONS.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <div id={`${id}--description`} className="description">
        {description}
      </div>
    </div>
  );
}

export function checkboxMarkup({ name, title, description }: Field, control: ComponentProps<'input'>) {
  const id = `edit-${name}`;
  return (
    <div className={itemClass('checkbox', name)}>
      <input
        className="form-checkbox"
        data-drupal-selector={id}
        type="checkbox"
        id={id}
        aria-describedby={`${id}--description`}
        name={name}
        value="1"
        {...control}
      />
      <label htmlFor={id} className="option">
        {title}
      </label>
      <div id={`${id}--description`} className="description">
        {description}
      </div>
    </div>
  );
}

export function radiosMarkup({ name, title, description }: Field, control: (value: string) => ComponentProps<'input'>) {
  const id = `edit-${name}`;
  return (
    <fieldset
      className="fieldgroup form-composite js-form-item form-item js-form-wrapper form-wrapper"
      data-drupal-selector={id}
      id={`${id}--wrapper`}
      aria-describedby={`${id}--wrapper--description`}
    >
      <legend>
        <span className="fieldset-legend">{title}</span>
      </legend>
      <div className="fieldset-wrapper">
        <div id={id}>
          {OPTIONS.map(({ value, label }) => (
            <div key={value} className={itemClass('radio', name)}>
              <input
                className="form-radio"
                data-drupal-selector={`${id}-${value}`}
                type="radio"
                id={`${id}-${value}`}
                name={name}
                value={value}
                {...control(value)}
              />
              <label htmlFor={`${id}-${value}`} className="option">
                {label}
              </label>
            </div>
          ))}
        </div>
        <div id={`${id}--wrapper--description`} data-drupal-field-elements="description" className="description">
          {description}
        </div>
      </div>
    </fieldset>
  );
}

function itemClass(type: string, name: string): string {
  return `js-form-item form-item form-type-${type} js-form-type-${type} form-item-${name} js-form-item-${name}`;
}
