import { cloneElement, isValidElement } from 'react';
import { formItemClasses, renderDescription, renderErrors, type FormElementProps } from './FormElement';

/** Theme hook `form_element__wrapped`, for `#wrapped_label`. The control goes inside `label`. */
export function WrappedLabel(props: FormElementProps) {
  const { attributes, label, prefix, suffix, children, descriptionDisplay } = props;
  const control = (
    <>
      {prefix && <span className="field-prefix">{prefix}</span>}
      {children}
      {suffix && <span className="field-suffix">{suffix}</span>}
    </>
  );
  return (
    <div {...attributes} className={formItemClasses(props)}>
      {descriptionDisplay === 'before' && renderDescription(props)}
      {isValidElement(label) ? (
        cloneElement(label, undefined, control)
      ) : (
        <label>
          {label}
          {control}
        </label>
      )}
      {renderErrors(props)}
      {descriptionDisplay !== 'before' && renderDescription(props)}
    </div>
  );
}
