import type { Node } from '../syntax/Node';

/** PHP tells `1` from `1.0`, so an integer is a `bigint` and a float is a `number`. */
export type PhpValue = null | boolean | bigint | number | string | Markup | PhpArray | Closure | Unknown;

/** What `t()` and its kin give: HTML, which a placeholder does not escape again. */
export class Markup {
  constructor(readonly html: string) {}
}

export class Closure {
  constructor(
    readonly node: Node<'closure' | 'arrowfunc'>,
    /** The variables that it took with it. */
    readonly captured: PhpArray,
  ) {}
}

/** A value that only a running site knows. Whatever is worked out from it is unknown too. */
export class Unknown {
  constructor(
    readonly node: Node,
    /** What to show in its place: one of its possible values, or its text with placeholders. */
    readonly guess?: PhpValue,
    /** A sentence on why it is not known, if there is more to say than that nothing is run. */
    readonly cause?: string,
  ) {}
}

/** Thrown where a result cannot be worked out. The expression that is being read is then unknown, or is refused. */
export class Unreadable {
  /** `%s` in the cause stands for the expression's code. */
  constructor(readonly cause?: string) {}
}

/** One value that several variables or keys stand for, as after `$a = &$b`. */
export class Reference {
  holders = 1;
  constructor(public value: PhpValue) {}
}

/** PHP's ordered map. Assignment copies an array, which is put off until one of the copies is changed. */
export class PhpArray {
  /** Whether more than one place may hold it. */
  shared = false;
  /** Whether it may have more keys than are known. */
  partial = false;
  private readonly slots = new Map<string, PhpValue | Reference>();
  private nextIndex: bigint | undefined;

  static of(entries: Record<string, PhpValue>): PhpArray {
    return PhpArray.from(Object.entries(entries));
  }

  /** An entry without a key is appended. */
  static from(entries: Iterable<readonly [string | undefined, PhpValue]>): PhpArray {
    const array = new PhpArray();
    for (const [key, value] of entries) array.set(key, value);
    return array;
  }

  static list(values: PhpValue[]): PhpArray {
    return PhpArray.from(values.map((value) => [undefined, value]));
  }

  get size(): number {
    return this.slots.size;
  }

  has(key: string): boolean {
    return this.slots.has(key);
  }

  get(key: string): PhpValue | undefined {
    const slot = this.slots.get(key);
    return slot instanceof Reference ? slot.value : slot;
  }

  keys(): string[] {
    return [...this.slots.keys()];
  }

  values(): PhpValue[] {
    return Array.from(this.slots.values(), (slot) => (slot instanceof Reference ? slot.value : slot));
  }

  entries(): [string, PhpValue][] {
    return Array.from(this.slots, ([key, slot]) => [key, slot instanceof Reference ? slot.value : slot]);
  }

  /** Sets a key, or without one appends. */
  set(key: string | undefined, value: PhpValue): void {
    this.own(key, share(value));
  }

  /** Like `set`, for a value that nothing else holds. */
  own(key: string | undefined, value: PhpValue): void {
    key = this.claim(key);
    const slot = this.slots.get(key);
    if (slot instanceof Reference) slot.value = value;
    else this.slots.set(key, value);
  }

  /** The reference that a key holds, which is made if there is none yet. */
  reference(key: string | undefined): Reference {
    key = this.claim(key);
    const slot = this.slots.get(key) ?? null;
    const reference = slot instanceof Reference ? slot : new Reference(slot);
    this.slots.set(key, reference);
    return reference;
  }

  bind(key: string | undefined, reference: Reference): void {
    key = this.claim(key);
    reference.holders++;
    this.release(key);
    this.slots.set(key, reference);
  }

  delete(key: string): void {
    this.release(key);
    this.slots.delete(key);
  }

  /** As in PHP, a reference is shared with the copy only while something else holds it too. */
  copy(): PhpArray {
    const copy = new PhpArray();
    for (const [key, slot] of this.slots) {
      copy.slots.set(key, slot instanceof Reference && slot.holders < 2 ? share(slot.value) : share(slot));
    }
    copy.nextIndex = this.nextIndex;
    copy.partial = this.partial;
    return copy;
  }

  isList(): boolean {
    return this.keys().every((key, index) => key === String(index));
  }

  private claim(key: string | undefined): string {
    key ??= String(this.nextIndex ?? 0);
    const index = keyValue(key);
    if (typeof index === 'bigint' && index >= (this.nextIndex ?? index)) this.nextIndex = index + 1n;
    return key;
  }

  private release(key: string): void {
    const slot = this.slots.get(key);
    if (slot instanceof Reference) slot.holders--;
  }
}

export function share<T>(value: T): T {
  if (value instanceof PhpArray) value.shared = true;
  return value;
}

/** A key as PHP holds it: an integer if it is spelled as one. */
export function keyValue(key: string): string | bigint {
  return /^(?:0|-?[1-9]\d{0,18})$/.test(key) && fitsInteger(BigInt(key)) ? BigInt(key) : key;
}

export function fitsInteger(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

/** An entry as `array_merge()` and `...` pass it on: an integer key is given up, so that the value is appended. */
export function renumbered([key, value]: [string, PhpValue]): [string | undefined, PhpValue] {
  return [typeof keyValue(key) === 'bigint' ? undefined : key, value];
}
