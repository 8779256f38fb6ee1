import type { ComponentType, FunctionComponent } from 'react';
import { OWN_WRAPPER } from '../tree/renderHook';

/**
 * Says that a control prints the label, description and errors of its `field` itself. The `form_element` or `fieldset`
 * that would print them around it is left out.
 */
export function withOwnLabel<Props extends object>(Control: ComponentType<Props>): FunctionComponent<Props> {
  const WithOwnLabel = (props: Props) => <Control {...props} />;
  WithOwnLabel.displayName = `withOwnLabel(${Control.displayName ?? Control.name})`;
  return Object.assign(WithOwnLabel, { [OWN_WRAPPER]: true });
}
