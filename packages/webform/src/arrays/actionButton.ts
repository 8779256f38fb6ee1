import type { PressCallback } from '@render-array/core';
import { toMap, type Properties } from '../support/read';

/** A button that does something other than submit, whatever component prints it. */
export function actionButton(action: string, label: string, onPress: PressCallback, attributes?: unknown): Properties {
  return {
    '#type': 'button',
    '#submit_button': false,
    '#value': label,
    '#attributes': { ...toMap(attributes), 'data-ra-action': action },
    '#on_press': onPress,
    '#limit_validation_errors': [],
  };
}
