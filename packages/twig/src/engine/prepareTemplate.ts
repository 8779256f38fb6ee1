const STRING = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/.source;
const PART = new RegExp(
  [
    /\{%([-~]?)\s*verbatim\s*([-~]?)%}([^]*?)\{%([-~]?)\s*endverbatim\s*([-~]?)%}/.source,
    /\{#([-~]?)[^]*?(?:([-~])#}|#}\n?)/.source,
    `\\{\\{(?:${STRING}|[^'"])*?}}|\\{%(?:${STRING}|[^'"])*?%}`,
  ].join('|'),
  'g',
);

/** Does the white space around comments and `verbatim`, which the engine treats otherwise than Twig does. */
export function prepareTemplate(written: string): string {
  const template = written.replace(/\r\n?/g, '\n');
  const pieces: string[] = [];
  let [at, trims] = [0, ''];
  for (const match of template.matchAll(PART)) {
    const [whole, opens, startsText, text, endsText, closes, opensComment, closesComment] = match;
    pieces.push(trim(template.slice(at, match.index), trims, opens ?? opensComment));
    if (text !== undefined) pieces.push(`{{ '${trim(text, startsText, endsText).replace(/['\\]/g, toEscape)}' }}`);
    else pieces.push(opensComment === undefined ? whole : '{# #}');
    [at, trims] = [match.index + whole.length, closes ?? closesComment ?? ''];
  }
  return pieces.join('') + trim(template.slice(at), trims);
}

/** `-` takes all white space from its side, and `~` all but line breaks. */
function trim(text: string, atStart = '', atEnd = ''): string {
  const takes = (mark: string, character = 'x') =>
    (mark === '-' ? ' \t\n\0\v' : mark ? ' \t\0\v' : '').includes(character);
  let [start, end] = [0, text.length];
  while (takes(atStart, text[start])) start++;
  while (end > start && takes(atEnd, text[end - 1])) end--;
  return text.slice(start, end);
}

function toEscape(character: string): string {
  return `\\x${character.charCodeAt(0).toString(16)}`;
}
