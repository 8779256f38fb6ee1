import { excerpt, syntaxError, type Source } from './Source';

const TRIVIA = /\s+|\/\/.*|\/\*[^]*?\*\/|#(?!\[).*|---(?=\s|$)/y;
const PHP_START =
  /^(?:<\?(?:php\b|\s*\n)|#\[[\\A-Z]|\$[a-z_]\w*\s*(?:\[|[+.]?=|->)(?!:)|array\s*\(|declare\s*\(|return\s*(?:[[$(]|array\b|parent::)|(?:use|namespace) +[\w\\]+\s*(?:[;,{]|as\b)|const +\w+\s*=|(?:(?:public|protected|private|static|final|abstract|readonly)\s+)*(?:function\s+&?\w+\s*\(|(?:class|trait)\s+\w+\s*(?:\{|extends\b|implements\b))|(?:'[^'\n]*'|"[^"\n]*"|\d+)\s*=>)/i;
/** How much of the start of the content decides. */
const SAMPLE = 2000;

/** Tells the language from how the text starts, so that a mistake further on is reported in that language. */
export function detectFormat(source: Source): 'json' | 'yaml' | 'php' {
  const { text } = source;
  const start = contentStart(text);
  const head = text.slice(start, start + SAMPLE);
  if (PHP_START.test(head)) return 'php';
  refuseOtherContent(source, start);
  if (!/^[{[]/.test(head)) return 'yaml';

  const bare = head.replace(/"(?:[^"\\]|\\[^])*"?|'(?:[^'\\]|\\[^])*'?|\/\/.*|\/\*[^]*?\*\//g, (found) =>
    found.startsWith('/') ? ' ' : found.charAt(0),
  );
  if (bare.startsWith('[') && /=>|\]\s*;|\bt\(['"]/.test(bare)) return 'php';
  // YAML can be written in brackets too. It shows in a first key or item that JSON does not allow.
  return /^[[{\s]*(?:["\]}]|$)|^\[[[\s]*(?:[-\d]|(?:true|false|null)\b)/.test(bare) ? 'json' : 'yaml';
}

/** The offset after leading white space, comments of any of the three languages, and a `---` header. */
export function contentStart(text: string): number {
  let start = 0;
  for (TRIVIA.lastIndex = 0; TRIVIA.test(text);) start = TRIVIA.lastIndex;
  return start;
}

/** Names what a server sends in place of an array when something is wrong. */
export function refuseOtherContent(source: Source, start: number): void {
  const head = source.text.slice(start, start + SAMPLE);
  if (
    /^(?:<br ?\/?>\s*)?(?:<b>)?(?:PHP )?(?:Warning|Notice|Deprecated|(?:Fatal|Parse) error)\b.* on line /.test(head)
  ) {
    const message = excerpt(head.replace(/<[^<>]*>/g, ''));
    throw syntaxError(source, start, `This is an error message from PHP, not an array: ${message}`);
  }
  if (
    /^<(?:!doctype|!--|\?xml|[a-z][a-z\d]*(?:\s[^<>]*)?\/?>)|^The website encountered an unexpected error/i.test(head)
  ) {
    const title = /<(?:title|h1)[^<>]*>([^<]+)/i.exec(head)?.[1];
    const found = head.startsWith('<?xml') ? 'an XML document' : 'an HTML page';
    const cause = `This is ${found}${title ? ` ("${excerpt(title)}")` : ''}, not JSON, YAML or PHP.`;
    throw syntaxError(source, start, `${cause} If it came from a server, check the address, the status and the login.`);
  }
}
