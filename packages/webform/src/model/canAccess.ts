import { toFlag, toList, toText, type Properties } from '../support/read';
import type { WebformUser } from './WebformOptions';

/** Whether an element is part of the form for this visitor. */
export function canAccess(properties: Properties, user: WebformUser | undefined): boolean {
  if (!toFlag(properties['#access'], true)) return false;
  const permissions = user?.permissions ?? [];
  if (permissions.includes('administer webform')) return true;
  if (toFlag(properties['#private'])) return permissions.includes('view any webform submission');
  if (properties['#access_create_roles'] === undefined) return true;

  const lists = (property: string, held: readonly unknown[]) =>
    toList(properties[property]).some((item) => held.map(toText).includes(toText(item)));
  return (
    lists('#access_create_roles', isSignedIn(user) ? ['authenticated', ...(user?.roles ?? [])] : ['anonymous']) ||
    lists('#access_create_users', [user?.id]) ||
    lists('#access_create_permissions', permissions)
  );
}

export function isSignedIn(user: WebformUser | undefined): boolean {
  return !!user && toText(user.id) !== '0' && !user.roles?.includes('anonymous');
}
