import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { PNPM } from '../../scripts/workspace.mjs';

export const root = join(import.meta.dirname, '../..');

// The test runner's NODE_PATH would let a project find packages that it never installed.
const { NODE_PATH, NODE_ENV, ...userEnv } = process.env;
export const env = { ...userEnv, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };

/** Runs a command as a user would, and gives its output. If it fails, the error holds all that it printed. */
export function run(cwd, command, ...args) {
  if (command === 'pnpm') return run(cwd, 'npx', '--yes', PNPM, ...args);
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 50_000_000 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}
