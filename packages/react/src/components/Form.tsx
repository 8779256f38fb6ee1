import type { HookProps } from '../theme/props';

/** Theme hook `form`. */
export function Form({ attributes, children }: HookProps) {
  return (
    <form {...attributes}>
      {/* Chromium takes quadratic time to append fields straight to a form. */}
      <div data-ra-fields="">{children}</div>
    </form>
  );
}
