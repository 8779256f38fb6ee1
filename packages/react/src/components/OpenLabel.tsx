import { cx } from '../theme/Attributes';
import { REQUIRED_CLASSES } from '../theme/props';
import type { FormElementLabelProps } from './FormElementLabel';

/** Theme hook `form_element_label__open`: a label that holds its control. */
export function OpenLabel({ title, titleDisplay, required, attributes, children }: FormElementLabelProps) {
  const className = cx(attributes?.className, titleDisplay === 'after' && 'option', required && REQUIRED_CLASSES);
  return (
    <label {...attributes} className={className}>
      {title && titleDisplay === 'invisible' && <span className="visually-hidden">{title}</span>}
      {title && titleDisplay === 'before' && <>{title} </>}
      {children}
      {title && titleDisplay === 'after' && <> {title}</>}
    </label>
  );
}
