import { defaultLimits } from '../../../array/limits';
import { maxValues } from '../../text/checkSize';
import { errorAt, type Source } from '../../text/Source';
import { startOf, type Node } from '../syntax/Node';
import type { Budget } from '../values/Budget';
import { PhpArray, type PhpValue } from '../values/PhpValue';

export type Routine = Node<'function' | 'method' | 'closure' | 'arrowfunc'>;

/** A class or a trait that the text declares. */
export interface Owner {
  /** With its namespace. */
  name: string;
  node: Node<'class' | 'trait'>;
  parentName?: string;
  /** By their names in lower case, as PHP finds them. */
  methods: Map<string, Node<'function' | 'method'>>;
  /** The values that its properties are declared with. */
  defaults: Map<string, Node>;
}

/** One call that is being read, or the statements outside any function. */
export interface Frame {
  variables: PhpArray;
  routine?: Routine;
  owner?: Owner;
  /** The scope's `doubts` when the call began. */
  doubts: number;
}

/** What is known while one text is read. */
export class Scope implements Budget {
  /** The innermost call is the last. */
  readonly frames: Frame[] = [{ variables: new PhpArray(), doubts: 0 }];
  /** The properties of `$this` that the text has set. */
  readonly properties = new PhpArray();
  /** Variables whose value has gone into another one. */
  readonly used = new Set<string>();
  /** Constants that the text declares, each read when it is first used. One of a class is named `Class::NAME`. */
  readonly constants = new Map<string, { node: Node; owner?: Owner; started?: boolean; value?: PhpValue }>();
  readonly functions = new Map<string, Node<'function' | 'method'>>();
  readonly classes = new Map<string, Owner>();
  readonly imports = new Map<string, string>();
  /** What was left out or assumed. A loop may meet a node many times, and it is reported once. */
  readonly notes = new Map<Node, { reason: string; isMinor: boolean }>();
  /** Rises with each thing that is left out or assumed. */
  doubts = 0;
  namespace = '';
  /** The class whose method builds the array. */
  subject?: Owner;
  /** The call of a parent's method that the text does not hold. */
  unseenParent?: Node;
  /** The statement that is being read, for the place of a limit's error. */
  statement?: Node;
  private steps = 0;
  private characters = 0;

  constructor(
    readonly source: Source,
    /** Characters that were put before the text to make it parse. */
    readonly shift: number,
    /** Whether to read only what is written out, and refuse the rest. */
    readonly isStrict: boolean,
  ) {}

  get frame(): Frame {
    return this.frames.at(-1)!;
  }

  step(count = 1): void {
    this.steps += count;
    if (this.steps > maxValues(this.source.limits) / 2) this.exceed('elements', 'This PHP loops or calls too often.');
  }

  spend(characters: number): void {
    this.characters += characters;
    if (this.characters <= Math.max(this.source.limits.sourceSize, defaultLimits.sourceSize)) return;
    this.exceed('sourceSize', 'The strings and arrays of this PHP grow too large.');
  }

  exceed(limit: 'elements' | 'sourceSize' | 'depth', cause: string): never {
    const offset = this.statement ? Math.max(startOf(this.statement) - this.shift, 0) : 0;
    const fix = `It is past the "${limit}" limit. If the input is right, raise limits.${limit}.`;
    throw errorAt('limit', this.source.text, offset, `${cause} ${fix}`);
  }
}
