import { own } from '@render-array/core/internal';

/** The files of one Drupal library, by URL. */
export interface Library {
  css?: readonly string[];
  js?: readonly string[];
  dependencies?: readonly string[];
}

/** The files of these libraries, each once and after those it depends on. `missing` names those that the map lacks. */
export function resolveLibraries(names: readonly string[], libraries: Readonly<Record<string, Library>>) {
  const [seen, css, js] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const missing: string[] = [];
  const add = (name: string) => {
    if (seen.has(name)) return;
    seen.add(name);
    const library = own(libraries, name);
    if (!library) return void missing.push(name);
    library.dependencies?.forEach(add);
    library.css?.forEach((url) => css.add(url));
    library.js?.forEach((url) => js.add(url));
  };
  names.forEach(add);
  return { css: [...css], js: [...js], missing };
}
