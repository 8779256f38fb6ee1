import { RenderArrayError } from '@render-array/core';

/** Bounds on what templates may cost. Past one, the template is refused. */
export interface TwigLimits {
  /** Characters of one template. */
  templateSize: number;
  /** Levels of nesting in tags, in an expression or in a value. */
  depth: number;
  /** Operations: each value that is worked out, each turn of a loop and each item that a filter looks at. */
  steps: number;
  /** Characters of text that are read, joined or printed. */
  characters: number;
}

const defaultLimits: TwigLimits = { templateSize: 50_000, depth: 100, steps: 1_000_000, characters: 20_000_000 };

/** What templates have cost so far. Work is paid for before it is done, so nothing large is ever allocated. */
export class Budget {
  private readonly spent = { steps: 0, characters: 0 };

  constructor(private readonly limits: Partial<TwigLimits> = {}) {}

  spend(name: 'steps' | 'characters', amount = 1): void {
    this.check(name, (this.spent[name] += Math.max(amount, 0)));
  }

  check(name: keyof TwigLimits, amount: number): void {
    const limit = this.limits[name] ?? defaultLimits[name];
    if (amount <= limit) return;
    const fix = `If the template is right, raise it with createTwig({ limits: { ${name} } }).`;
    throw new RenderArrayError('limit', `Twig's "${name}" limit of ${limit} is exceeded. ${fix}`);
  }
}
