import { setOpen } from '@render-array/core/internal';
import { useContext, useState } from 'react';
import type { AdapterProps } from '../../form/Adapter';
import { PaneContext } from '../../widgets/PaneContext';

/** Gives a replaced `details` its `open`, `setOpen` and `isPane`. */
export function ReplacedDetails({ component: Component, variables, scope: { form, field, element } }: AdapterProps) {
  const isPane = useContext(PaneContext) === element['#path'];
  // Outside a form there is no store to keep it.
  const [own, setOwn] = useState(!!variables.attributes?.open);
  const open = isPane || (form && field ? !!variables.attributes?.open : own);
  const change = form && field ? (next: boolean) => setOpen(form.store, field, next) : setOwn;
  return <Component open={open} setOpen={change} isPane={isPane} {...variables} />;
}
