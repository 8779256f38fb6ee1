import { useContext, type ReactNode } from 'react';
import { cx, type Attributes } from '../theme/Attributes';
import { REQUIRED_CLASSES, type FieldWrapperProps } from '../theme/props';
import { PaneContext } from '../widgets/PaneContext';

export interface DetailsProps extends FieldWrapperProps {
  summaryAttributes?: Attributes;
  value?: ReactNode;
}

/** What a component that replaces `details` gets besides. */
export interface ReplacedDetailsProps extends DetailsProps {
  /** It opens for an error inside it, and by `#states`. */
  open: boolean;
  setOpen: (open: boolean) => void;
  /** Whether it is the panel of a tab. The tab then shows its title, so print only what is in it. */
  isPane: boolean;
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
  const pane = useContext(PaneContext);
  const isPane = pane !== undefined && pane === props.element?.['#path'];
  return (
    <details {...attributes} open={isPane || attributes?.open}>
      {title && (
        <summary
          hidden={isPane}
          {...summaryAttributes}
          className={cx(summaryAttributes?.className, required && REQUIRED_CLASSES)}
        >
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
