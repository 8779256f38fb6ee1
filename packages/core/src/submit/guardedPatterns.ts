import { compilePattern, type MatchPattern } from '../form/patterns';
import { createPatternGuard } from '../states/createPatternGuard';

/** Matches patterns against a visitor's text, and gives up before a slow one can stall the server. */
export function createGuardedMatcher(): MatchPattern {
  const test = createPatternGuard();
  return (source, text) => {
    const pattern = compilePattern(source);
    return pattern && test(pattern, text);
  };
}
