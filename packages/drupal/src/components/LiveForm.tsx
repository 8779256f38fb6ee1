import { RenderArray, type FormHandle } from '@render-array/react/engine';
import { useImperativeHandle, useMemo, useRef } from 'react';
import { createDriver } from '../actions/createDriver';
import { FormKeyContext, usePage } from './PageContext';
import { useClientLayoutEffect } from './useClientLayoutEffect';

/** One form of the page. It is an array of its own, so that it has its own values, errors and queue of calls. */
export function LiveForm({ formKey }: { formKey: string }) {
  const { visit, forms, formProps, postsWithoutScript } = usePage();
  const form = forms.get(formKey);
  const driver = useMemo(() => createDriver(visit, formKey, postsWithoutScript), [visit, formKey, postsWithoutScript]);
  const handle = useRef<FormHandle>(null);
  const isMain = [...forms.keys()].find((key) => key.startsWith('main:')) === formKey;
  const { formRef, ...props } = isMain ? formProps : { validateOn: formProps.validateOn, formRef: undefined };

  useImperativeHandle(formRef, () => handle.current!, []);
  useClientLayoutEffect(() => {
    if (!form || !handle.current) return;
    const mounted = { node: form.node, handle: handle.current };
    visit.forms.set(formKey, mounted);
    return () => void (visit.forms.get(formKey) === mounted && visit.forms.delete(formKey));
  }, [visit, formKey, form]);

  return (
    <FormKeyContext.Provider value={formKey}>
      <RenderArray {...props} array={form?.array} driver={driver} formRef={handle} />
    </FormKeyContext.Provider>
  );
}
