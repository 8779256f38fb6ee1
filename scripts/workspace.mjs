import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// pnpm 11 does not run on Node 20, and npx needs no global install.
export const PNPM = 'pnpm@10.34.10';
const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command at the root of the workspace, and returns its exit code. */
export function run(command, args) {
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell: process.platform === 'win32' }).status ?? 1;
}

export function pnpm(args) {
  return run('npx', ['--yes', PNPM, ...args]);
}

/** Installs the dependencies, unless those of the current lock file are there. */
export function install() {
  const [wanted, present] = ['pnpm-lock.yaml', 'node_modules/.pnpm/lock.yaml'].map((file) => root + file);
  if (existsSync(present) && readFileSync(present, 'utf8') === readFileSync(wanted, 'utf8')) return;
  const status = pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false']);
  if (status !== 0) process.exit(status);
}
