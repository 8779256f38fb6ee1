import { askDrupal, PREFIX } from '../../../lib/drupal';

/** The browser's way to Drupal. */
function handle(request: Request) {
  const { pathname, search } = new URL(request.url);
  return askDrupal(request, pathname.slice(PREFIX.length) + search);
}

export { handle as GET, handle as HEAD, handle as POST };
