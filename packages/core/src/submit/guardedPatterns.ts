import { compilePattern, type MatchPattern } from '../form/patterns';

interface NodeVm {
  createContext(globals: object): object;
  runInContext(code: string, context: object, options: { timeout: number }): unknown;
}

/** What all the patterns of one submission may take together, in milliseconds. */
const BUDGET = 250;
/** Where no watchdog can stop a match, the most steps that it may be able to take. */
const MOST_STEPS = 1e8;

let sandbox: { pattern?: RegExp; text?: string } | undefined;

/** Matches patterns against a visitor's text, and gives up before a slow one can stall the server. */
export function createGuardedMatcher(): MatchPattern {
  const host = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  let left = BUDGET;
  return (source, text) => {
    const pattern = compilePattern(source);
    if (!pattern || worstSteps(source, text.length) < MOST_STEPS / 100) return pattern?.test(text);
    const vm = host.process?.getBuiltinModule?.('node:vm') as NodeVm | undefined;
    if (!vm?.runInContext) return worstSteps(source, text.length) < MOST_STEPS ? pattern.test(text) : undefined;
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

/** A rough upper bound on backtracking: exponential for a repeated group, else a factor for each choice. */
function worstSteps(source: string, length: number): number {
  const bare = source.replace(/\\.|\[(?:\\.|[^\]\\])*]/g, 'x').replace(/\(\?/g, '(');
  if (/\)[*+{]/.test(bare)) return Infinity;
  const count = (pattern: RegExp) => bare.match(pattern)?.length ?? 0;
  const starts = bare.startsWith('^(') && bare.endsWith(')$') ? 0 : 1;
  return (length + 1) ** (count(/[*+]|\{\d*,\d*}/g) + starts) * 2 ** count(/[?|]/g);
}
