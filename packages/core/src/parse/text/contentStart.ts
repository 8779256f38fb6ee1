const TRIVIA = /\s+|\/\/.*|\/\*[^]*?\*\/|#(?!\[).*|---(?=\s|$)/y;

/** The offset after leading white space, comments of any of the three languages, and a `---` header. */
export function contentStart(text: string): number {
  let start = 0;
  for (TRIVIA.lastIndex = 0; TRIVIA.test(text);) start = TRIVIA.lastIndex;
  return start;
}
