import reactStyles from '../../../../packages/react/styles.css?inline';
import webformStyles from '../../../../packages/webform/styles.css?inline';
import type { LookDefinition } from './LookDefinition';

export const look: LookDefinition = { css: () => reactStyles + webformStyles };
