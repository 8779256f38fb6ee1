/** Each of twig.js's modules adds its part to the object it is given. */
declare module 'twig/src/*' {
  export default function install(Twig: object): void;
}
