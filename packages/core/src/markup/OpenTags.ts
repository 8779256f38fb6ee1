import { words } from './tags';
import type { Opaque, Nested, Tag, OpenToken } from './tokens';

/** Parts of a table that hold only other parts. */
export const TABLE_FRAME = words('colgroup table tbody tfoot thead tr');

/** The nodes built so far, and the stack of tags that are still open. */
export class OpenTags<Other extends Opaque = Opaque> {
  readonly nodes: Nested<Other>[] = [];
  readonly stack: Tag<Other>[] = [];

  /** How often each shared key stands in each list of siblings. */
  private readonly counts = new Map<Nested<Other>[], Map<string, number>>();

  get current(): string {
    return this.stack.at(-1)?.tag ?? '';
  }

  /** The depth of the nearest open tag that `matches`, unless a tag that `stops` the search is nearer. Else -1. */
  find(matches: (tag: string) => boolean, stops: (tag: string) => boolean): number {
    for (let depth = this.stack.length - 1; depth >= 0; depth--) {
      const { tag } = this.stack[depth]!;
      if (matches(tag)) return depth;
      if (stops(tag)) break;
    }
    return -1;
  }

  /** Closes the tag at this depth, and all inside it. */
  closeFrom(depth: number): void {
    if (depth >= 0) this.stack.length = depth;
  }

  open({ tag, key, attributes, sharesKey }: Omit<OpenToken, 'kind'>, fitsInTable = true): void {
    const node: Tag<Other> = { kind: 'tag', tag, key, attributes, children: [] };
    const siblings = this.append(node, fitsInTable);
    if (sharesKey) {
      const counts = this.counts.get(siblings) ?? this.counts.set(siblings, new Map()).get(siblings)!;
      node.key = `<${key}>${counts.get(key) ?? 0}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    this.stack.push(node);
  }

  /** What has no place between a table's rows goes before the table, which is where a browser would move it. */
  append(node: Nested<Other>, fitsInTable: boolean): Nested<Other>[] {
    const isMisplaced = !fitsInTable && TABLE_FRAME.has(this.current);
    const table = isMisplaced ? this.stack.findLastIndex(({ tag }) => tag === 'table') : -1;
    const siblings = (table === -1 ? this.stack.at(-1) : this.stack[table - 1])?.children ?? this.nodes;
    const index = table === -1 ? siblings.length : siblings.length - 1;
    const previous = siblings[index - 1];
    if (typeof node === 'string' && typeof previous === 'string') siblings[index - 1] = previous + node;
    else siblings.splice(index, 0, node);
    return siblings;
  }
}
