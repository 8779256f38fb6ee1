import type { AllHTMLAttributes } from 'react';

/** Props to spread on a tag. */
export type Attributes = Omit<AllHTMLAttributes<HTMLElement>, 'children'> & {
  [data: `data-${string}`]: string | undefined;
};

/** Props to spread on a `<button>`, or on an `<input>` that is one. */
export type ButtonAttributes = Attributes & { type?: 'button' | 'reset' | 'submit' };

/** Joins the class names that are there. */
export function cx(...names: (string | false | null | undefined)[]): string | undefined {
  let joined = '';
  for (const name of names) if (name) joined = joined ? `${joined} ${name}` : name;
  return joined || undefined;
}
