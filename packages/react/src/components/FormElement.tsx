import type { ReactNode } from 'react';
import { cx } from '../theme/Attributes';
import type { FieldWrapperProps } from '../theme/props';

export interface FormElementProps extends FieldWrapperProps {
  /** The rendered `form_element_label`. */
  label?: ReactNode;
  disabled?: boolean;
  /** The element's `#type` and `#name`, as parts of a class name. */
  typeClass?: string;
  nameClass?: string;
}

// Node 20 is 40 times slower at an object that starts with a spread, so the tags of every field start with `id`.

/** Theme hook `form_element`. */
export function FormElement(props: FormElementProps) {
  const { attributes, label, titleDisplay = 'before', prefix, suffix, children, descriptionDisplay } = props;
  return (
    <div id={undefined} {...attributes} className={formItemClasses(props)}>
      {(titleDisplay === 'before' || titleDisplay === 'invisible') && label}
      {descriptionDisplay === 'before' && renderDescription(props)}
      {prefix && <span className="field-prefix">{prefix}</span>}
      {children}
      {suffix && <span className="field-suffix">{suffix}</span>}
      {titleDisplay === 'after' && label}
      {renderErrors(props)}
      {descriptionDisplay !== 'before' && renderDescription(props)}
    </div>
  );
}

export function formItemClasses({
  attributes,
  typeClass = '',
  nameClass = '',
  titleDisplay = 'before',
  disabled,
  errors,
}: FormElementProps) {
  return cx(
    attributes?.className,
    `js-form-item form-item form-type-${typeClass} js-form-type-${typeClass} form-item-${nameClass} js-form-item-${nameClass}`,
    titleDisplay !== 'before' && titleDisplay !== 'after' && 'form-no-label',
    disabled && 'form-disabled',
    !!errors && 'form-item--error',
  );
}

export function renderErrors({ errors, errorAttributes }: FieldWrapperProps) {
  return (
    errors && (
      <div {...errorAttributes} className={cx(errorAttributes?.className, 'form-item--error-message')}>
        {errors}
      </div>
    )
  );
}

export function renderDescription({ description, descriptionAttributes, descriptionDisplay }: FieldWrapperProps) {
  if (!description) return null;
  const className = cx(
    descriptionAttributes?.className,
    'description',
    descriptionDisplay === 'invisible' && 'visually-hidden',
  );
  return (
    <div id={undefined} {...descriptionAttributes} className={className}>
      {description}
    </div>
  );
}
