import { cx, type Attributes } from '../theme/Attributes';
import { REQUIRED_CLASSES, type FieldWrapperProps } from '../theme/props';
import { renderErrors } from './FormElement';

export interface DatetimeWrapperProps extends FieldWrapperProps {
  titleAttributes?: Attributes;
}

/** Theme hook `datetime_wrapper`. */
export function DatetimeWrapper(props: DatetimeWrapperProps) {
  const { title, titleAttributes, required, description, descriptionAttributes, children } = props;
  const className = cx(titleAttributes?.className, required && REQUIRED_CLASSES);
  return (
    <>
      {title && (
        <h4 {...titleAttributes} className={className}>
          {title}
        </h4>
      )}
      {children}
      {renderErrors(props)}
      {description && <div {...descriptionAttributes}>{description}</div>}
    </>
  );
}
