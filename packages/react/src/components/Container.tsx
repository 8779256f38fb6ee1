import { cx } from '../theme/Attributes';
import type { HookProps } from '../theme/props';

/** Theme hooks `container`, `radios`, `datetime_form` and `region`. */
export function Container({ attributes, children }: HookProps) {
  return (
    <div id={undefined} {...attributes}>
      {children}
    </div>
  );
}

/** Theme hook `checkboxes`. */
export function Checkboxes({ attributes, children }: HookProps) {
  return (
    <div id={undefined} {...attributes} className={cx(attributes?.className, 'form-checkboxes')}>
      {children}
    </div>
  );
}
