import type { DrupalPageData } from '@render-array/drupal/client';
import { NextResponse, type NextRequest } from 'next/server';
import { originOf } from './lib/drupal';
import { handOver, PAGE_HEADER, take } from './lib/handOver';
import { loadPage } from './lib/loadPage';

/** Every path is Drupal's but these. Add your own routes here. */
export const config = { matcher: '/((?!_next/|api/|drupal(?:/|$)).*)' };

/** Carries the answer to a form that was posted without JavaScript, across the redirect that follows. */
const ANSWER_COOKIE = 'drupal_answer';

/** Loads each page from Drupal before it is rendered, so that its status, redirects and cookies are real. */
export async function proxy(request: NextRequest): Promise<Response> {
  const path = sitePath(request);
  const isPost = request.method === 'POST';
  const posted = isPost ? undefined : take(request.cookies.get(ANSWER_COOKIE)?.value);
  const answer = posted?.path === path ? { page: posted, headers: new Headers() } : await loadPage(request, path);
  if ('other' in answer) return answer.other;

  const { page } = answer;
  const redirect = (to: string, status: number) => NextResponse.redirect(new URL(to, originOf(request)), status);
  const response = page.redirect
    ? redirect(page.redirect, isPost ? 303 : page.status)
    : isPost
      ? redirect(page.path, 303)
      : render(request, page);
  // Next.js renders a page only for a GET.
  if (isPost && !page.redirect)
    response.cookies.set(ANSWER_COOKIE, handOver(page), { httpOnly: true, sameSite: 'lax', maxAge: 30 });
  for (const cookie of answer.headers.getSetCookie()) response.headers.append('set-cookie', cookie);
  response.headers.set('x-render-array-cache', answer.headers.get('x-render-array-cache') ?? 'BYPASS');
  return response;
}

function render(request: NextRequest, page: DrupalPageData): NextResponse {
  const headers = new Headers(request.headers);
  headers.set(PAGE_HEADER, handOver(page));
  // The router would load the document anew for any status but 200.
  const status = request.headers.get('sec-fetch-dest') === 'empty' ? 200 : page.status;
  return NextResponse.next({ request: { headers }, status });
}

/** A link that Drupal mails starts with its subdirectory, which the front end does not have. */
function sitePath({ nextUrl: { pathname, search } }: NextRequest): string {
  const base = new URL(process.env.DRUPAL_URL ?? 'http://none').pathname.replace(/\/$/, '');
  return (pathname.startsWith(`${base}/`) ? pathname.slice(base.length) : pathname) + search;
}
