export type { TwigLimits } from './values/Budget';
export { createTwig, twig, type TwigExtension, type TwigOptions } from './createTwig';
