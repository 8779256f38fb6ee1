/** The package's source, which unlike its browser build loads everywhere. Its own types leave out the lexer's methods. */
declare module 'php-parser/src/index.js' {
  const Engine: new (options: object) => unknown;
  export default Engine;
}
