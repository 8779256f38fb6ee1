import { RenderArray, useForm } from '@render-array/react';
import type { Read } from '../arrays/Scene';

/** Theme hook `webform_computed`. `compute` gives markup, which is filtered like any other. */
export function Computed({ compute }: { compute: (read: Read) => string }) {
  return (
    <div className="webform-computed" aria-live="polite">
      <RenderArray array={{ '#markup': compute(useForm().read) }} />
    </div>
  );
}
