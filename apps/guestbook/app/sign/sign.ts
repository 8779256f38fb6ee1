'use server';

import { processSubmission, type SubmissionResult } from '@render-array/core';
import { updateTag } from 'next/cache';
import { redirect } from 'next/navigation';
import { guests } from '../../lib/guestbook';
import { form } from './form';

type Reply = Partial<Pick<SubmissionResult, 'errors' | 'defaultValues'>>;

/** Checks the post by the form's own rules, then by one that only the server can check. */
export async function sign(_previous: Reply, formData: FormData): Promise<Reply> {
  const { values, errors, defaultValues } = await processSubmission(form, formData);
  const name = String(values.name);
  if (guests.some((guest) => guest.name === name)) errors.name = `${name} has signed already.`;
  if (Object.keys(errors).length > 0) return { errors, defaultValues };

  guests.push({ name, drink: String(values.drink) });
  updateTag('guest_list');
  redirect('/');
}
