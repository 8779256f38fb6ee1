import type { RenderArrayInput } from '@render-array/core';
import { allBuiltIns } from '@render-array/core/internal';
import { useContext } from 'react';
import { RenderArray as BareRenderArray } from '../tree/RenderArray';
import * as templates from './templates';
import type { ThemeOptions } from '../theme/ThemeOptions';
import type { InferredProps } from '../form/RenderArrayProps';
import { ThemeContext } from '../theme/RenderArrayProvider';
import { withBuiltIns } from '../theme/createTheme';

const BUILT_INS: ThemeOptions = { extensions: [allBuiltIns, ...Object.values(templates)] };

/** Renders a Drupal render array with Drupal's markup, through the components of the providers above. */
export function RenderArray<FormValues = unknown, Array extends RenderArrayInput = RenderArrayInput>(
  props: InferredProps<FormValues, Array>,
) {
  return (
    <ThemeContext.Provider value={withBuiltIns(useContext(ThemeContext), BUILT_INS)}>
      <BareRenderArray<FormValues, Array> {...props} />
    </ThemeContext.Provider>
  );
}
