import { createContext } from '../context/createContext';
import type { FormOptions } from '../contracts/FormState';
import type { Diagnostic } from '../contracts/RenderContext';
import type { Rendering } from '../contracts/Rendering';

export function createRendering(options: FormOptions, diagnostics?: Diagnostic[]): Rendering {
  const context = createContext(options, diagnostics);
  const rendering: Rendering = {
    bubbled: [],
    ...context,
    // Such an id depends on what else is on the page.
    uniqueId: (text, isClean) => (rendering.unstorable++, context.uniqueId(text, isClean)),
    form: undefined,
    hookContext: undefined,
    cacheProperties: {},
    inFormTag: false,
    hasPlaceholders: false,
    unstorable: 0,
    isPersonal: false,
    count: 0,
    depth: 0,
  };
  return rendering;
}
