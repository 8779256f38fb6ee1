import { cx } from '../theme/Attributes';
import { REQUIRED_CLASSES, type FieldWrapperProps } from '../theme/props';
import { renderDescription } from './FormElement';

/** Theme hook `fieldset`. */
export function Fieldset(props: FieldWrapperProps) {
  const { attributes, title, titleDisplay, required, errors, errorAttributes, prefix, suffix, descriptionDisplay } =
    props;
  return (
    <fieldset
      id={undefined}
      {...attributes}
      className={cx(attributes?.className, 'js-form-item form-item js-form-wrapper form-wrapper')}
    >
      <legend>
        <span
          className={cx(
            titleDisplay === 'invisible' && 'visually-hidden',
            'fieldset-legend',
            required && REQUIRED_CLASSES,
          )}
        >
          {title}
        </span>
      </legend>
      <div className="fieldset-wrapper">
        {descriptionDisplay === 'before' && renderDescription(props)}
        {errors && (
          <div {...errorAttributes} data-ra-error="">
            {errors}
          </div>
        )}
        {prefix && <span className="field-prefix">{prefix}</span>}
        {props.children}
        {suffix && <span className="field-suffix">{suffix}</span>}
        {descriptionDisplay !== 'before' && renderDescription(props)}
      </div>
    </fieldset>
  );
}
