import { RenderArrayError, type RenderArrayInput } from '@render-array/core';
import { parse } from '@render-array/core/parse';

/** A mistake in the text. Lines and columns count from 1. */
export interface Problem {
  message: string;
  line?: number;
  column?: number;
}

/** The array in a text, or what is wrong with it. */
export function readArray(text: string): { array?: RenderArrayInput; problem?: Problem } {
  if (text.trim() === '') return { array: {} };
  try {
    const array = parse(text);
    const problem = checkWebformElements(array, text);
    return problem ? { problem } : { array };
  } catch (error) {
    return { problem: toProblem(error) };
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
