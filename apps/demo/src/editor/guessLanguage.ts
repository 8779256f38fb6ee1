export type Language = 'PHP' | 'YAML' | 'JSON' | 'HTML' | 'TypeScript';

/** The language to colour a text as. `parse` decides for itself how to read it. */
export function guessLanguage(text: string): Language {
  const head = text.slice(0, 4000);
  if (
    /^\s*(?:<\?php|\$\w+\s*[[=]|(?:if|foreach) \(.*\$|(?:\w+ )*function \w+\(|(?:\w+ )?class \w+ (?:\{|extends))|^[^:"\n]*'\s*=>|^\s*"[^"\n]*"\s*=>/m.test(
      head,
    )
  )
    return 'PHP';
  return /^\s*[[{]/.test(head) ? 'JSON' : 'YAML';
}
