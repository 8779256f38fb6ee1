import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';

export const PACKAGES = ['core', 'react', 'twig', 'webform'];

export function tarball(name) {
  const folder = inject('tarballs');
  return join(
    folder,
    readdirSync(folder).find((file) => file.startsWith(`render-array-${name}-`)),
  );
}
