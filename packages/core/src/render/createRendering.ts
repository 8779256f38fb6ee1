import { createContext } from '../context/createContext';
import type { FormOptions } from '../contracts/FormState';
import type { Diagnostic } from '../contracts/RenderContext';
import type { Rendering } from '../contracts/Rendering';

export function createRendering(options: FormOptions, diagnostics?: Diagnostic[]): Rendering {
  const context = createContext(options, diagnostics);
  return {
    bubbled: [],
    ...context,
    form: undefined,
    hookContext: undefined,
    cacheProperties: {},
    inFormTag: false,
    hasPlaceholders: false,
    inputs: 0,
    count: 0,
    depth: 0,
  };
}
