import { RenderArray, useForm } from '@render-array/react';

export interface WebformComputedProps {
  /** Gives the result as markup that is not filtered yet. Pass the `read` and the `values` of `useForm()`. */
  compute: (read: (key: string) => unknown, values?: object) => string;
}

/** Theme hook `webform_computed`. */
export function Computed({ compute }: WebformComputedProps) {
  const { read, values } = useForm();
  return (
    <div className="webform-computed" aria-live="polite">
      <RenderArray array={{ '#markup': compute(read, values) }} />
    </div>
  );
}
