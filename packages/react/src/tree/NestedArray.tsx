import { createContext, useContext } from 'react';
import type { RenderArrayProps } from '../form/RenderArrayProps';
import { ArrayRoot } from './RenderArray';

/** The props of the nearest `<RenderArray>`, for the forms that its page or its lazy parts hold. */
export const RootPropsContext = createContext<Partial<RenderArrayProps>>({});

/** An array that turned up after `normalize`: a lazy builder's result, or a variable that a preprocess set. */
export function NestedArray({ array, path }: { array: object; path?: string }) {
  const props = useContext(RootPropsContext);
  return <ArrayRoot {...props} array={array} path={path} />;
}
