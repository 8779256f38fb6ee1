import { createContext } from 'react';

/** The path of the `details` that is being shown as the panel of a tab. */
export const PaneContext = createContext<string | undefined>(undefined);
