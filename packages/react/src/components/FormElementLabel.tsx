import type { ReactNode } from 'react';
import { cx } from '../theme/Attributes';
import { REQUIRED_CLASSES, type HookProps } from '../theme/props';

export interface FormElementLabelProps extends HookProps {
  title?: ReactNode;
  titleDisplay?: string;
  required?: boolean;
}

/** Theme hook `form_element_label`. */
export function FormElementLabel({ title, titleDisplay, required, attributes }: FormElementLabelProps) {
  if (!title && !required) return null;
  const className = cx(
    attributes?.className,
    titleDisplay === 'after' && 'option',
    titleDisplay === 'invisible' && 'visually-hidden',
    required && REQUIRED_CLASSES,
  );
  return (
    <label id={undefined} {...attributes} className={className}>
      {title}
    </label>
  );
}
