import type { MouseEvent } from 'react';
import { toMap, type Properties } from '../support/read';

/** A button that does something other than submit, so that Enter in a field never presses it. */
export function actionButton(
  action: string,
  label: string,
  onClick: (event: MouseEvent<HTMLElement>) => void,
  attributes?: unknown,
): Properties {
  return {
    '#type': 'button',
    '#submit_button': false,
    '#value': label,
    '#attributes': { ...toMap(attributes), 'data-ra-action': action, onClick },
    '#limit_validation_errors': [],
  };
}
