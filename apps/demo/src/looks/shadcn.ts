import styles from '../../../../examples/shadcn/standalone.css?inline';
import { shadcnTheme } from '../../../../examples/shadcn/theme';
import type { LookDefinition } from './LookDefinition';

export const look: LookDefinition = { css: () => styles, theme: shadcnTheme };
