import { contentStart } from './text/contentStart';
import { refuseOtherContent, SAMPLE } from './text/refuseOtherContent';
import type { Source } from './text/Source';

const PHP_START =
  /^(?:<\?(?:php\b|\s*\n)|#\[[\\A-Z]|\$[a-z_]\w*\s*(?:\[|[+.]?=|->)(?!:)|array\s*\(|declare\s*\(|return\s*(?:[[$(]|array\b|parent::)|(?:use|namespace) +[\w\\]+\s*(?:[;,{]|as\b)|const +\w+\s*=|(?:(?:public|protected|private|static|final|abstract|readonly)\s+)*(?:function\s+&?\w+\s*\(|(?:class|trait)\s+\w+\s*(?:\{|extends\b|implements\b))|(?:'[^'\n]*'|"[^"\n]*"|\d+)\s*=>)/i;
/** YAML's keys can start in these ways too, so these count only where a variable or the end of a statement follows. */
const STATEMENT_START =
  /^(?:(?:if|for(?:each)?|while|switch)\s*\(|(?:try|do)\s*\{|(?:static|global) +\$|\\?[\w\\]+(?:::\w+)?\((?![^\n;]*:(?:\s|$))|\$\w+\s*(?:\?\?=|\?->|[-*]=|\+\+)|\[\s*\$|return\b(?![^\n]*:(?:\s|$)))/i;

/** Tells the language from how the text starts, so that a mistake further on is reported in that language. */
export function detectFormat(source: Source): 'json' | 'yaml' | 'php' {
  const { text } = source;
  const start = contentStart(text);
  const head = text.slice(start, start + SAMPLE);
  refuseOtherContent(source, start);
  if (PHP_START.test(head) || (STATEMENT_START.test(head) && /\$\w[^]*;|;[ }]*$/m.test(head))) return 'php';
  if (!/^[{[]/.test(head)) return 'yaml';

  const bare = head.replace(/"(?:[^"\\]|\\[^])*"?|'(?:[^'\\]|\\[^])*'?|\/\/.*|\/\*[^]*?\*\//g, (found) =>
    found.startsWith('/') ? ' ' : found.charAt(0),
  );
  if (bare.startsWith('[') && /=>|\]\s*;|\bt\(['"]/.test(bare)) return 'php';
  // YAML can be written in brackets too. It shows in a first key or item that JSON does not allow.
  return /^[[{\s]*(?:["\]}]|$)|^\[[[\s]*(?:[-\d]|(?:true|false|null)\b)/.test(bare) ? 'json' : 'yaml';
}
