import { RenderArrayError, type RenderArrayInput } from '@render-array/core';
import { parse, type Skip } from '@render-array/core/parse';
import type { Problem } from '../frame/messages';

/** The array in a text and what was left out of it, or what is wrong with it. */
export function readArray(text: string): { array?: RenderArrayInput; problem?: Problem; skips: Skip[] } {
  const skips: Skip[] = [];
  if (text.trim() === '') return { array: {}, skips };
  try {
    const array = parse(text, { onSkip: (skip) => skips.push(skip) });
    const problem = checkWebformElements(array, text);
    return problem ? { problem, skips } : { array, skips };
  } catch (error) {
    return { problem: toProblem(error), skips };
  }
}

/** A config export has its elements as a string of YAML. A mistake in there should show at its line in the whole. */
function checkWebformElements(array: RenderArrayInput, text: string): Problem | undefined {
  const { elements } = array as { elements?: unknown };
  try {
    if (typeof elements === 'string' && elements.trim()) parse(elements, { format: 'yaml' });
    return undefined;
  } catch (error) {
    const { message, line, column = 1 } = toProblem(error);
    const block = /^elements: *\|.*\n( *)/m.exec(text);
    if (!block || !line) return { message: `In "elements": ${(error as Error).message}` };
    const linesAbove = text.slice(0, block.index).split('\n').length;
    return { message, line: line + linesAbove, column: column + block[1]!.length };
  }
}

function toProblem(error: unknown): Problem {
  if (!(error instanceof RenderArrayError)) return { message: String(error) };
  return { message: error.message.replace(/^Line \d+, column \d+: /, ''), line: error.line, column: error.column };
}
