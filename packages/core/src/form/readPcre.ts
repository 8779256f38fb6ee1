const POSIX: Record<string, string> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-\\/:-@\\[-`{-~',
  space: ' \\t-\\r',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9A-Fa-f',
};
/** Escapes that JavaScript lacks or reads otherwise: as the members of a class, and outside one. */
const SETS: Record<string, string> = { a: '\\x07', e: '\\x1b', h: ' \\t\\xa0', v: '\\n-\\r' };
const ANCHORS: Record<string, string> = { A: '^', z: '$', Z: '(?=\\n?$)', R: '(?:\\r\\n|[\\n-\\r])' };

/** An escape that does not exist, so that the pattern is refused. */
const UNKNOWN = '\\j';

const ESCAPE = /\\(?:Q.*?(?:\\E|$)|[pP](?:\{[^}]*\}|\w)|[xu]\{\w+\}|k<\w+>|.)/.source;
const CLASS = /\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]/.source;
const TOKEN = new RegExp(`${ESCAPE}|${CLASS}|\\{\\d+(?:,\\d*)?\\}|\\(\\?P<|\\(\\?#[^)]*\\)|[{}\\]]`, 'gsu');
const MEMBER = new RegExp(`${ESCAPE}|\\[:\\^?\\w+:\\]|.`, 'gsu');

/**
 * Rewrites a PCRE pattern for JavaScript's Unicode mode. What has no counterpart there, such as an atomic group, is
 * left as it is, and that mode then refuses it.
 */
export function readPcre(pattern: string): string {
  return pattern.replace(TOKEN, (token) => {
    if (token[0] === '[') return readClass(token);
    if (token[0] === '(') return token[2] === '#' ? '' : '(?<';
    if (token[0] !== '\\') return token.length === 1 ? literal(token) : token;
    const letter = token.slice(1);
    return Object.hasOwn(SETS, letter)
      ? `[${SETS[letter]}]`
      : Object.hasOwn(ANCHORS, letter)
        ? ANCHORS[letter]!
        : readEscape(token);
  });
}

function readClass(token: string): string {
  const opening = token[1] === '^' ? '[^' : '[';
  const members = token.slice(opening.length, -1).match(MEMBER) ?? [];
  const isSet = (member = '') => /^(?:\\[dDhpPsSvwW]|\[:)/.test(member);
  const read = members.map((member, index) => {
    if (member.startsWith('[:'))
      return Object.hasOwn(POSIX, member.slice(2, -2)) ? POSIX[member.slice(2, -2)] : UNKNOWN;
    if (member[0] === '\\') return SETS[member.slice(1)] ?? readEscape(member);
    // A hyphen beside a set makes no range.
    return member === ']' || (member === '-' && (isSet(members[index - 1]) || isSet(members[index + 1])))
      ? literal(member)
      : member;
  });
  return `${opening}${read.join('')}]`;
}

function readEscape(token: string): string {
  const [letter, rest] = [token[1]!, token.slice(2)];
  if (letter === 'Q') return [...rest.replace(/\\E$/, '')].map(literal).join('');
  if (letter === 'x' && rest) return `\\u${rest}`;
  if (/p/i.test(letter) && rest) {
    const name = rest.replace(/[{}]/g, '');
    return `\\${letter}{${/^[A-Z][a-z]?$/.test(name) || !isScript(name) ? name : `Script_Extensions=${name}`}}`;
  }
  return /[a-z\d]/i.test(letter) ? token : literal(token.slice(1));
}

function isScript(name: string): boolean {
  try {
    return !!new RegExp(`\\p{Script=${name}}`, 'u');
  } catch {
    return false;
  }
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}
