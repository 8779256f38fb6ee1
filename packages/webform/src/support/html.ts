import { plainText } from '@render-array/core';

/** Text as markup that says the same, inside an element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** What markup says, without its tags. The result is text: escape it before it goes back into markup. */
export function htmlToText(html: string): string {
  return plainText(html.replace(/<br\s*\/?>|<\/(?:p|li|div)>/gi, ' ')).trim();
}
