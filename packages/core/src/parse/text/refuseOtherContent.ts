import { excerpt, syntaxError, type Source } from './Source';

/** How much of the start of the content decides. */
export const SAMPLE = 2000;

/** A dump may follow a `<pre>`, or the place in the code that printed it. */
const DUMPS: [string, RegExp][] = [
  ['print_r()', /^(?:<pre[^<>]*>\s*)?(?:Array|[\w\\]+ Object)\s*\(\s*\[[^\n\]]*\] => /],
  [
    'var_dump()',
    /^(?:<pre[^<>]*>\s*)?(?:\S+\.\w+:\d+:\s*)?(?:array\(\d+\) \{|array \(size=\d+\)|object\([\w\\]+\)#\d)/,
  ],
  ['var_dump()', /^<pre class=.xdebug-var-dump/],
  [
    "Symfony's dump()",
    /^(?:\S+ on line \d+:\s*)?(?:\^ )?array:\d+ \[(?:▼|▶|\s*\n|\s*\/\/)|^<pre class=.?sf-dump|^<script> ?Sfdump/,
  ],
  ['Kint', /^┌─|^(?:\$\w+ )?array \(\d+\)(?: \[)?\n/],
  ['serialize()', /^a:\d+:\{[si]:\d/],
];

/** Names what a server sends in place of an array when something is wrong, and what a debugger prints of one. */
export function refuseOtherContent(source: Source, start: number): void {
  const head = source.text.slice(start, start + SAMPLE);
  const dumper = DUMPS.find(([, pattern]) => pattern.test(head))?.[0];
  if (dumper) {
    const fix = 'Print the array with json_encode() or var_export() instead.';
    throw syntaxError(source, start, `This is the output of ${dumper}, which is meant for people to read. ${fix}`);
  }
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
