'use client';

import { RenderArray } from '@render-array/react';
import { useActionState } from 'react';
import { form } from './form';
import { sign } from './sign';

/** Without JavaScript, the page is rendered again with the reply, so the visitor keeps what they typed. */
export default function SignPage() {
  const [{ errors, defaultValues }, action] = useActionState(sign, {});
  return (
    <>
      <h1>Sign the guestbook</h1>
      <RenderArray array={form} action={action} errors={errors} defaultValues={defaultValues} />
    </>
  );
}
