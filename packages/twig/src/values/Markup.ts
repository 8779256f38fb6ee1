/** HTML, or a render array that is printed between HTML. */
export type Part = string | object;

/** Output that is not escaped again. Render arrays stay as they are, since only React can render them. */
export class Markup {
  constructor(readonly parts: Part[]) {}

  trim(): Markup {
    const last = this.parts.length - 1;
    const trimmed = this.parts.map((part, index) => {
      if (typeof part !== 'string') return part;
      const start = index === 0 ? part.trimStart() : part;
      return index === last ? start.trimEnd() : start;
    });
    return new Markup(trimmed);
  }
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#039;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}
