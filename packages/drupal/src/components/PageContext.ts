import type { FormStateProps, RenderArrayProps } from '@render-array/react/engine';
import { createContext, useContext } from 'react';
import type { PageForm } from '../arrays/Conversion';
import type { Visit } from '../visit/Visit';

export type PageFormProps = FormStateProps & Pick<RenderArrayProps, 'onChange'>;

/** What the components of one `<DrupalPage>` share. */
export interface PageScope {
  visit: Visit;
  forms: ReadonlyMap<string, PageForm>;
  formProps: PageFormProps;
  postsWithoutScript: boolean;
}

export const PageContext = createContext<PageScope | undefined>(undefined);

export function usePage(): PageScope {
  return useContext(PageContext)!;
}

/** The key of the form around a component. */
export const FormKeyContext = createContext('');
