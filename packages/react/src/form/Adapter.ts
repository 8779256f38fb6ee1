import type { FunctionComponent } from 'react';
import type { Variables } from '../theme/ThemeOptions';
import type { Scope } from './Scope';

/** What a hook's adapter gets. It renders the application's component, with the props that only a replacement needs. */
export interface AdapterProps {
  component: FunctionComponent<Variables>;
  variables: Variables;
  scope: Scope;
}
