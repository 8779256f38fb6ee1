import { errorAt } from './Source';

const FENCE = /^```[\w+-]*[ \t]*$/gm;

/**
 * Text that is copied from a chat or an issue may bring its Markdown fence, and the words around it. Those lines are
 * left empty, so that every place stays the same.
 */
export function withoutFence(text: string): string {
  const lines = text.replace(/^(\s*)(?=```)/, (space) => space.slice(0, space.lastIndexOf('\n') + 1));
  const [opening, closing, another] = fencesOf(lines);
  if (!opening || !closing) return text;
  const before = lines.slice(0, opening.index);
  // The fence is then inside one of the code's own strings.
  if (/^\s*(?:<\?|[[{$])|<<<|=>/.test(before)) return text;
  if (another) {
    const cause = 'This text has several blocks of code in Markdown fences. Give one of them alone.';
    throw errorAt('syntax', lines, another.index, cause);
  }
  return before.replace(/[^\n]+/g, '') + lines.slice(opening.index + opening[0].length, closing.index);
}

function fencesOf(text: string): (RegExpExecArray | undefined)[] {
  const fences = text.matchAll(FENCE);
  return [fences.next().value, fences.next().value, fences.next().value];
}
