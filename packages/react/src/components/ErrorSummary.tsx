import { cx, type Attributes } from '../theme/Attributes';
import type { HookProps } from '../theme/props';

export interface ErrorSummaryProps extends HookProps {
  title: string;
  /** `attributes` make the link to an error's field, where it has one. */
  errors: { key: string; message: string; attributes?: Attributes }[];
}

/** Theme hook `form_error_summary`. Its `attributes` let it take focus. */
export function ErrorSummary({ attributes, title, errors }: ErrorSummaryProps) {
  return (
    <div {...attributes} className={cx(attributes?.className, 'form-error-summary')}>
      <strong>{title}</strong>
      <ul>
        {errors.map(({ key, message, attributes: link }) => (
          <li key={key}>{link ? <a {...link}>{message}</a> : message}</li>
        ))}
      </ul>
    </div>
  );
}
