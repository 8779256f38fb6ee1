import type { DrupalElement } from '@render-array/core';
import type { ReactNode } from 'react';
import type { Attributes } from '../theme/Attributes';

/** What every hook's component gets. */
export interface HookProps {
  attributes?: Attributes;
  children?: ReactNode;
  /** The element in Drupal's shape, for properties that have no variable. */
  element?: DrupalElement;
}

/** What the wrappers of a field get. */
export interface FieldWrapperProps extends HookProps {
  title?: ReactNode;
  /** `before`, `after`, `invisible`, `attribute`, or `none` where there is no title. */
  titleDisplay?: string;
  required?: boolean;
  description?: ReactNode;
  /** `before`, `after` or `invisible`. */
  descriptionDisplay?: string;
  descriptionAttributes?: Attributes;
  errors?: ReactNode;
  /** Holds the id by which the control refers to `errors`. */
  errorAttributes?: Attributes;
  prefix?: ReactNode;
  suffix?: ReactNode;
}

export const REQUIRED_CLASSES = 'js-form-required form-required';

/** Classes to add to the parts of a widget, which a preprocess sets as the variable `classNames`. */
export interface PartClasses<Part extends string> {
  classNames?: Partial<Record<Part, string>>;
}
