import type { ReactElement } from 'react';
import type { Field } from './listFields';

export type OnSubmit = (values: Record<string, unknown>) => void;

/**
 * Writes a fresh array or schema for the fields, which is not timed, and gives the element that renders it. Whatever
 * the library does with that definition happens in the render, which is timed.
 */
export type Contender = (fields: Field[], onSubmit: OnSubmit) => ReactElement;
