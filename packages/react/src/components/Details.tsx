import type { ReactNode } from 'react';
import { cx, type Attributes } from '../theme/Attributes';
import { REQUIRED_CLASSES, type FieldWrapperProps } from '../theme/props';

export interface DetailsProps extends FieldWrapperProps {
  summaryAttributes?: Attributes;
  value?: ReactNode;
}

/** Theme hook `details`. */
export function Details({
  attributes,
  summaryAttributes,
  title,
  required,
  description,
  errors,
  ...props
}: DetailsProps) {
  return (
    <details {...attributes}>
      {title && (
        <summary {...summaryAttributes} className={cx(summaryAttributes?.className, required && REQUIRED_CLASSES)}>
          {title}
        </summary>
      )}
      {errors && (
        <div {...props.errorAttributes} data-ra-error="">
          {errors}
        </div>
      )}
      {description && (
        <div {...props.descriptionAttributes} data-ra-description="">
          {description}
        </div>
      )}
      {props.children}
      {props.value}
    </details>
  );
}
