import { own } from '../array/php';

const ALIASES: Record<string, string> = {
  closed: 'collapsed',
  enabled: '!disabled',
  expanded: '!collapsed',
  filled: '!empty',
  invalid: '!valid',
  invisible: '!visible',
  irrelevant: '!relevant',
  open: '!collapsed',
  optional: '!required',
  readwrite: '!readonly',
  unchecked: '!checked',
  untouched: '!touched',
};

/** The state or trigger that a name stands for: `enabled` and `!disabled` are both `disabled`, inverted. */
export function resolveName(given: string): [name: string, isInverted: boolean] {
  const bare = given.replace(/^!+/, '');
  // Webform's `visible-slide` differs only by its animation.
  const alias = own(ALIASES, bare.replace(/-slide$/, '')) ?? bare.replace(/^visible-slide$/, 'visible');
  const name = alias.replace('!', '');
  return [name, (given.length - bare.length + alias.length - name.length) % 2 === 1];
}
