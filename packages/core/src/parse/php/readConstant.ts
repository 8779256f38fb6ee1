import { evaluate } from './evaluate';
import { isVariable, type Node } from './Node';
import { share, type PhpValue } from './PhpValue';
import { ownClass, resolveClass, shortName } from './resolveName';
import { errorIn, needsRunning, type Scope } from './Scope';

/** Constants of PHP and Drupal that render arrays often hold. */
const KNOWN = new Map<string, PhpValue>([
  ['PHP_EOL', '\n'],
  ['PHP_INT_MAX', Number.MAX_SAFE_INTEGER],
  ['PHP_INT_MIN', Number.MIN_SAFE_INTEGER],
  ['Cache::PERMANENT', -1],
  ['CacheBackendInterface::CACHE_PERMANENT', -1],
  ['RESPONSIVE_PRIORITY_LOW', 'priority-low'],
  ['RESPONSIVE_PRIORITY_MEDIUM', 'priority-medium'],
  ['DRUPAL_DISABLED', 0],
  ['DRUPAL_OPTIONAL', 1],
  ['DRUPAL_REQUIRED', 2],
  ['LanguageInterface::LANGCODE_NOT_SPECIFIED', 'und'],
  ['LanguageInterface::LANGCODE_NOT_APPLICABLE', 'zxx'],
  ['LanguageInterface::LANGCODE_DEFAULT', 'x-default'],
  ['LanguageInterface::LANGCODE_SITE_DEFAULT', 'site_default'],
  ['LanguageInterface::STATE_CONFIGURABLE', 1],
  ['LanguageInterface::STATE_LOCKED', 2],
  ['LanguageInterface::STATE_ALL', 3],
  ['LanguageInterface::STATE_SITE_DEFAULT', 4],
  ['EntityTypeInterface::ID_MAX_LENGTH', 32],
  ['EntityTypeInterface::BUNDLE_MAX_LENGTH', 32],
  ['UserInterface::USERNAME_MAX_LENGTH', 60],
  ['Email::EMAIL_MAX_LENGTH', 254],
  ['RoleInterface::ANONYMOUS_ID', 'anonymous'],
  ['RoleInterface::AUTHENTICATED_ID', 'authenticated'],
  ['AccountInterface::ANONYMOUS_ROLE', 'anonymous'],
  ['AccountInterface::AUTHENTICATED_ROLE', 'authenticated'],
  ['FieldStorageDefinitionInterface::CARDINALITY_UNLIMITED', -1],
  ['NodeInterface::NOT_PUBLISHED', 0],
  ['NodeInterface::PUBLISHED', 1],
  ['MessengerInterface::TYPE_STATUS', 'status'],
  ['MessengerInterface::TYPE_WARNING', 'warning'],
  ['MessengerInterface::TYPE_ERROR', 'error'],
  ['DateTimeItemInterface::DATE_STORAGE_FORMAT', 'Y-m-d'],
  ['DateTimeItemInterface::DATETIME_STORAGE_FORMAT', 'Y-m-d\\TH:i:s'],
  ['PathElement::CONVERT_NONE', 0],
  ['PathElement::CONVERT_ROUTE', 1],
  ['PathElement::CONVERT_URL', 2],
  ['TableSort::ASC', 'asc'],
  ['TableSort::DESC', 'desc'],
]);

/** The value of `X::class`, of a constant that the text declares, or of a well-known one. */
export function readConstant(scope: Scope, node: Node<'name' | 'magic' | 'staticlookup'>): PhpValue {
  if (node.kind === 'magic') {
    if (node.value.toUpperCase() === '__CLASS__') return ownClass(scope);
    throw needsRunning(scope, node);
  }
  if (node.kind === 'name') return find(scope, node, shortName(node.name));
  if (node.offset.kind !== 'identifier') throw needsRunning(scope, node);

  const owner = isVariable(node.what, 'this') ? ownClass(scope) : resolveClass(scope, node.what);
  const { name } = node.offset;
  if (name === 'class') return owner;
  const isOwn = owner === ownClass(scope);
  // A method may be pasted below its constants, which then stand outside any class.
  if (isOwn && !scope.className) return find(scope, node, name);
  return find(scope, node, `${isOwn ? 'self' : shortName(owner)}::${name}`);
}

function find(scope: Scope, node: Node, name: string): PhpValue {
  if (/^(?:true|false|null)$/i.test(name)) return JSON.parse(name.toLowerCase()) as PhpValue;
  const declared = scope.constants.get(name);
  if (!declared) {
    const known = KNOWN.get(name);
    if (known === undefined) throw errorIn(scope, node, 'The constant %s is not known. Write out its value.');
    return known;
  }
  if (declared.value === undefined) {
    if (declared.started) throw errorIn(scope, node, 'The constant %s is defined by itself.');
    declared.started = true;
    declared.value = share(evaluate(scope, declared.node));
  }
  return declared.value;
}
