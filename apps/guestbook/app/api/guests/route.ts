import { cacheHeaders, normalize } from '@render-array/core';
import { connection } from 'next/server';
import { buildGuestList } from '../../../lib/guestbook';

/** Serves an array with the headers that its `#cache` asks for, for a CDN in front of the app. */
export async function GET() {
  await connection();
  const array = buildGuestList();
  return Response.json(array, { headers: cacheHeaders(normalize(array)) });
}
