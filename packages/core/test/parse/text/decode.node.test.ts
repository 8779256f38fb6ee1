import { parse } from '@render-array/core/parse';
import { describe, expect, test } from 'vitest';
import { failure } from '../failure';

const array = { name: { '#title': 'Café', '#description': 'One\nTwo' } };
const samples = {
  json: '{\n  "name": { "#title": "Café", "#description": "One\\nTwo" }\n}\n',
  yaml: "name:\n  '#title': Café\n  '#description': |-\n    One\n    Two\n",
  php: "<?php\n$form['name'] = ['#title' => 'Café', '#description' => 'One\nTwo'];\n",
};
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe.each(Object.entries(samples))('%s', (_, text) => {
  test.each([
    ['bytes', Buffer.from(text)],
    ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
    ['part of a buffer', Buffer.from(`xx${text}xx`).subarray(2, -2)],
    ['a string with a byte-order mark', `\uFEFF${text}`],
    ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', utf16(`\uFEFF${text}`)],
    ['UTF-16BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16LE without a mark', utf16(text)],
    ['UTF-16BE without a mark', utf16(text).swap16()],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['blank lines', `\n\n${text}\n\n`],
    ['a --- header', `---\n${text}`],
    ['a comment first', `# Exported\n${text}`],
    ['a Markdown fence', `\`\`\`text\n${text}\`\`\`\n`],
    ['a closing Ctrl-Z', `${text}\x1a`],
  ])('is the same as %s', (_, input) => {
    expect(parse(input)).toEqual(array);
  });
});

test('names a legacy code page, and where it shows', () => {
  expect(failure(Buffer.from('a: b\r\ntitle: Café', 'latin1'))).toMatchObject({
    code: 'encoding',
    line: 2,
    column: 11,
    message: expect.stringContaining('legacy code page, such as Windows-1252. Save the file as UTF-8.'),
  });
});

test.each([
  [utf16('\uFEFFa: b').toString(), 'UTF-16 that was decoded as UTF-8'],
  [Buffer.from('\uFEFFa: b').toString('latin1'), 'decoded as a legacy code page'],
  [utf16('\uFEFFa: b').subarray(0, -1), 'cut short'],
  [Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), 'UTF-32'],
])('names another wrong encoding (%#)', (input, cause) => {
  expect(failure(input)).toMatchObject({ code: 'encoding', message: expect.stringContaining(cause) });
});
