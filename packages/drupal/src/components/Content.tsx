import type { Attributes, Variables } from '@render-array/react/engine';
import {
  cloneElement,
  createContext,
  createElement,
  isValidElement,
  useContext,
  type ReactElement,
  type ReactNode,
} from 'react';
import { toData, type Data } from '../model/read';

interface ContentProps {
  /** The outermost tag of Drupal's template, if it has just one. */
  outerTag?: string;
  attributes?: Attributes;
  children?: ReactNode;
}

const VariablesContext = createContext<Data>({});

/** Every hook of content. It prints what Drupal's template printed, with the variables as they are now. */
export function Content(props: ContentProps) {
  const { outerTag: tag, attributes, children } = props;
  const isPrinted = isValidElement(children) && children.type === VariablesContext.Provider;
  const content = isPrinted ? cloneElement(children as ReactElement<{ value: object }>, { value: props }) : children;
  return tag ? createElement(tag, attributes, tag === 'img' ? undefined : content) : content;
}

/** The preprocess that lets the places in `children` find their variables, whichever component prints them. */
export function provideVariables(variables: Variables): void {
  variables.children = (
    <VariablesContext.Provider value={variables}>{variables.printed as ReactNode}</VariablesContext.Provider>
  );
  delete variables.printed;
}

/** The place of one variable in a template's markup. */
export function Slot({ at }: { at: readonly string[] }) {
  return at.reduce<unknown>((value, key) => toData(value)[key], useContext(VariablesContext)) as ReactNode;
}

/** A tag of Drupal's markup that `#states` shows and hides. */
export function StatefulTag({ outerTag = 'div', attributes, children }: ContentProps) {
  return createElement(outerTag, attributes, children);
}
