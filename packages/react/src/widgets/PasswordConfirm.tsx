import { getFieldValue } from '@render-array/core/internal';
import { useTopic } from '../form/useFieldState';
import type { HookProps } from '../theme/props';
import { useRenderContext } from '../theme/RenderArrayProvider';
import { useWidget } from './useWidget';

/** Theme hook `password_confirm`: the two fields, and whether they agree so far. */
export function PasswordConfirm({ children }: HookProps) {
  const { t } = useRenderContext();
  const { form, field } = useWidget() ?? {};
  const matches = useTopic(form?.store, field?.path, () => {
    const { pass1, pass2 } = (form && field ? getFieldValue(form.store, field) : {}) as Record<
      string,
      string | undefined
    >;
    return pass2 ? pass1?.trim() === pass2.trim() : undefined;
  });
  return (
    <>
      {children}
      {form && (
        <div className="password-confirm-message" role="status" data-ra-match={matches}>
          {matches === true && t('password_match', 'The passwords match.')}
          {matches === false && t('password_no_match', 'The passwords do not match yet.')}
        </div>
      )}
    </>
  );
}
