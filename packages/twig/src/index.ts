export type { TwigLimits } from './Budget';
export { createTwig, twig, type TwigExtension, type TwigOptions } from './createTwig';
