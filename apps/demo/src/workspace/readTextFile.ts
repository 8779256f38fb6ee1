const MOST_BYTES = 20_000_000;

/** A file's text, with `\n` for line ends. It throws, with a message for the user, if the file is not text. */
export async function readTextFile(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is larger than 20 MB.`);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text === undefined || text.includes('\0')) throw new Error(`${file.name} is not text in UTF-8 or UTF-16.`);
  return text.replace(/\r\n?/g, '\n');
}

function decode(bytes: Uint8Array): string | undefined {
  // PowerShell writes UTF-16 when the output of `drush` is sent to a file.
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
