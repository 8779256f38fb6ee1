/** Names a character that a word processor or a web page put in place of the one that was typed. */
export function lookalike(text: string): string | undefined {
  if (/^[‘’“”„]/.test(text)) return `Found the curly quote ${text.charAt(0)}. Replace it with a straight one.`;
  if (/^[\u00A0\u2000-\u200A\u202F\u3000]/.test(text)) {
    return `Found a no-break or unusual space (${codeOf(text)}). Replace it with an ordinary space.`;
  }
  return invisible(text.charAt(0));
}

/** Names the first character of a text that takes up no room. */
export function invisible(text: string): string | undefined {
  const [found] = /[\u00AD\u200B-\u200F\u202A-\u202E\u2060-\u2069\uFEFF]/.exec(text) ?? [];
  return found && `Found an invisible character (${codeOf(found)}). Delete it, or type this part again.`;
}

function codeOf(text: string): string {
  return `U+${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
