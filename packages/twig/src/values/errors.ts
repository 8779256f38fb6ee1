import { RenderArrayError } from '@render-array/core';

/** The template cannot be read. */
export function syntaxError(cause: string, code?: string): RenderArrayError {
  return new RenderArrayError('syntax', `Invalid Twig${code === undefined ? '' : ` in "${excerpt(code)}"`}: ${cause}`);
}

/** The template cannot work with the values it got. */
export function valueError(cause: string): RenderArrayError {
  return new RenderArrayError('invalid', `The Twig template failed: ${cause}`);
}

export function excerpt(text: string): string {
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}
