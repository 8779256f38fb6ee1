import type { Problem, Report } from '../frame/messages';

/** All that keeps the result from matching the source, a sentence each. */
export function findErrors(problem: Problem | undefined, { overridesProblem, failure }: Report): string[] {
  const placed = (part: string, found?: Problem) =>
    found && `${part}${found.line ? `, line ${found.line}` : ''}: ${found.message}`;
  return [placed('The array', problem), placed('The overrides', overridesProblem), failure].filter(
    (error) => error !== undefined,
  );
}
