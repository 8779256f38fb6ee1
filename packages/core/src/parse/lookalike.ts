/** Names a character that a word processor or a web page put in place of the one that was typed. */
export function lookalike(text: string): string | undefined {
  if (/^[‘’“”„]/.test(text)) return `Found the curly quote ${text.charAt(0)}. Replace it with a straight one.`;
  if (/^[\u00A0\u2000-\u200B\u202F\u3000\uFEFF]/.test(text)) {
    const code = text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `Found a no-break or invisible space (U+${code}). Replace it with an ordinary space.`;
  }
  return undefined;
}
