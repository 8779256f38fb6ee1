import type { ThemeOptions } from '@render-array/react';
import type { Direction } from '../workspace/Workspace';

/** What a look adds to the frame. Its CSS is text, since the sandboxed frame can fetch none. */
export interface LookDefinition {
  css?: (dir: Direction) => string;
  theme?: ThemeOptions;
  /** For components that are styled with Emotion. */
  emotionTheme?: (dir: Direction, isDark: boolean) => object;
}
