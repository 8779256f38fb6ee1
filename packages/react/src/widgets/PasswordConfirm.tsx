import { currentInput, descendants, toText } from '@render-array/core/internal';
import { useTopic } from '../form/useFieldState';
import type { HookProps } from '../theme/props';
import { useRenderContext } from '../theme/RenderArrayProvider';
import { useWidget } from './useWidget';

/** Theme hook `password_confirm`: the two fields, and whether they agree so far. */
export function PasswordConfirm({ children }: HookProps) {
  const { t } = useRenderContext();
  const { form, field } = useWidget() ?? {};
  const matches = useTopic(form?.store, field?.path, () => {
    const controls = field ? [...descendants(field)].flatMap(({ control }) => control ?? []) : [];
    const [first, second] = controls.map((control) => toText(currentInput(form!.store, control)));
    return second ? first!.trim() === second.trim() : undefined;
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
