import { clsx, type ClassValue } from 'clsx';
import { twMerge } from 'tailwind-merge';

/** Joins class names, and lets a later utility win. A shadcn/ui project has the same in `lib/utils`. */
export const cn = (...names: ClassValue[]) => twMerge(clsx(names));

/** Keeps Render Array's stylesheet off a tag that Tailwind styles. */
export const UNSTYLED = { 'data-ra-unstyled': '' };

/** How anything that takes focus shows that it has it, is invalid, or is disabled. */
export const STATES =
  'outline-none focus-visible:border-ring focus-visible:ring-3 focus-visible:ring-ring/50 aria-invalid:border-destructive aria-invalid:ring-destructive/20 disabled:cursor-not-allowed disabled:opacity-50';
