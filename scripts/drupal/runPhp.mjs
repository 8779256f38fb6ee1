import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { findPhp, PHP_ADVICE } from './findPhp.mjs';

let found;

export function requirePhp() {
  found ??= findPhp();
  if (!found) throw new Error(PHP_ADVICE);
  return found;
}

/** Runs PHP and resolves to what it printed. If it fails, the error holds its output. */
export async function runPhp(args, { cwd, env, input = '' } = {}) {
  const settings = ['-d', 'memory_limit=1G', '-d', 'display_errors=stderr'];
  const child = spawn(requirePhp().php, [...settings, ...args], { cwd, env: { ...process.env, ...env } });
  const exit = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  child.stdin.on('error', () => {}).end(input);
  const [output, errors, status] = await Promise.all([text(child.stdout), text(child.stderr), exit]);
  // An older Composer on a newer PHP prints hundreds of these.
  const printed = `${output}\n${errors}`.replace(/^Deprecat.*\n/gm, '');
  if (status !== 0) throw new Error(`php ${args.join(' ')} failed:\n${printed}`);
  return output;
}

export function runComposer(args, cwd) {
  const env = { COMPOSER_ALLOW_SUPERUSER: '1' };
  return runPhp([requirePhp().composer, '--no-interaction', ...args], { cwd, env });
}
