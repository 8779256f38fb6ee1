interface NodeVm {
  createContext(globals: object): object;
  runInContext(code: string, context: object, options: { timeout: number }): unknown;
}

/** What all the searches of one guard may take together, in milliseconds. */
const BUDGET = 250;
/** Where no watchdog can stop a search, the most steps that it may be able to take. */
const MOST_STEPS = 1e8;

let sandbox: { pattern?: RegExp; text?: string } | undefined;

/** Searches a visitor's text for patterns. It gives `undefined` before a slow search can stall the server. */
export function createPatternGuard(): (pattern: RegExp, text: string) => boolean | undefined {
  let left = BUDGET;
  return (pattern, text) => {
    const steps = worstSteps(pattern.source, text.length);
    if (steps < MOST_STEPS / 100) return pattern.test(text);
    const vm = nodeVm();
    if (!vm?.runInContext) return steps < MOST_STEPS ? pattern.test(text) : undefined;
    if (left < 1) return undefined;
    const start = performance.now();
    try {
      sandbox = Object.assign(sandbox ?? vm.createContext({}), { pattern, text });
      return vm.runInContext('pattern.test(text)', sandbox, { timeout: Math.ceil(left) }) === true;
    } catch {
      return undefined;
    } finally {
      if (sandbox) sandbox.text = undefined;
      left -= performance.now() - start;
    }
  };
}

/** Whether a search that has begun can be stopped. */
export function hasWatchdog(): boolean {
  return !!nodeVm()?.runInContext;
}

function nodeVm(): NodeVm | undefined {
  // In a browser, markup can make `process` an element, and its member a control.
  const { process } = globalThis as { process?: { getBuiltinModule?: unknown } };
  return typeof process?.getBuiltinModule === 'function' ? (process.getBuiltinModule('node:vm') as NodeVm) : undefined;
}

/** A rough upper bound on backtracking: exponential for a repeated group, else a factor for each choice. */
function worstSteps(source: string, length: number): number {
  const bare = source.replace(/\\.|\[(?:\\.|[^\]\\])*]/g, 'x').replace(/\(\?/g, '(');
  if (/\)[*+{]/.test(bare)) return Infinity;
  const count = (pattern: RegExp) => bare.match(pattern)?.length ?? 0;
  const starts = bare.startsWith('^(') && bare.endsWith(')$') ? 0 : 1;
  return (length + 1) ** (count(/[*+]|\{\d*,\d*}/g) + starts) * 2 ** count(/[?|]/g);
}
