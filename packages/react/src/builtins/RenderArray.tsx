import { allBuiltIns } from '@render-array/core/internal';
import { useContext } from 'react';
import { RenderArray as BareRenderArray } from '../tree/RenderArray';
import * as templates from './templates';
import type { ThemeOptions } from '../theme/ThemeOptions';
import type { RenderArrayProps } from '../form/RenderArrayProps';
import { ThemeContext } from '../theme/RenderArrayProvider';
import { withBuiltIns } from '../theme/createTheme';

const BUILT_INS: ThemeOptions = { extensions: [allBuiltIns, ...Object.values(templates)] };

/** Renders a Drupal render array with Drupal's markup, through the components of the providers above. */
export function RenderArray(props: RenderArrayProps) {
  return (
    <ThemeContext.Provider value={withBuiltIns(useContext(ThemeContext), BUILT_INS)}>
      <BareRenderArray {...props} />
    </ThemeContext.Provider>
  );
}
