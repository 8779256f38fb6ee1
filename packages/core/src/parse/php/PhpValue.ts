import type { Scalar } from '../Value';

export type PhpValue = Scalar | Markup | PhpArray;

/** What `t()` and its kin give: HTML, which a placeholder does not escape again. */
export class Markup {
  constructor(readonly html: string) {}
}

/** PHP's ordered map. Assignment copies an array, which is put off until one of the copies is changed. */
export class PhpArray {
  readonly entries = new Map<string, PhpValue>();
  /** Whether more than one place may hold it. */
  shared = false;
  private nextIndex: number | undefined;

  static of(entries: Record<string, PhpValue>): PhpArray {
    const array = new PhpArray();
    for (const [key, value] of Object.entries(entries)) array.set(key, value);
    return array;
  }

  /** Sets a key, or without one appends. */
  set(key: string | undefined, value: PhpValue): void {
    key ??= String(this.nextIndex ?? 0);
    if (isIndex(key)) this.nextIndex = Math.max(this.nextIndex ?? -Infinity, Number(key) + 1);
    this.entries.set(key, value);
  }

  copy(): PhpArray {
    const copy = new PhpArray();
    for (const [key, value] of this.entries) copy.entries.set(key, share(value));
    copy.nextIndex = this.nextIndex;
    return copy;
  }

  isList(): boolean {
    return [...this.entries.keys()].every((key, index) => key === String(index));
  }
}

export function share<T>(value: T): T {
  if (value instanceof PhpArray) value.shared = true;
  return value;
}

export function isIndex(key: string): boolean {
  return /^(?:0|-?[1-9]\d{0,14})$/.test(key);
}
