import { Page } from '@render-array/react/builtins';
import type { ComponentProps } from 'react';

/** Theme hook `page`. Without blocks it is only its content, so that it can stand in the application's own layout. */
export function PageLayout(props: ComponentProps<typeof Page>) {
  return Object.keys(props.regions).length > 1 ? <Page {...props} /> : props.regions.content;
}
