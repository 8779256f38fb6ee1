import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { sourceAliases } from '../../../scripts/sourceAliases.ts';

interface BundleOptions {
  forNode?: boolean;
  minify?: boolean;
  external?: RegExp;
  codeSplitting?: boolean;
  /** The folder from which imports are resolved. Given one, the packages are those installed there, not the source. */
  project?: string;
}

/** A production build of a module, given as text, whose relative imports start at `src`. */
export async function bundle(code: string, options: BundleOptions = {}) {
  const { forNode, minify = true, external, codeSplitting = false, project } = options;
  const root = project ?? join(import.meta.dirname, '../src');
  const entry = join(root, 'entry.js');
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    resolve: { alias: project ? [] : sourceAliases, dedupe: ['react', 'react-dom'] },
    ssr: { noExternal: true },
    plugins: [
      {
        name: 'entry',
        enforce: 'pre',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? code : null),
      },
    ],
    build: {
      write: false,
      ssr: forNode,
      minify,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external,
        preserveEntrySignatures: 'allow-extension',
        output: { codeSplitting },
      },
    },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === 'chunk');
  const styles = output.flatMap((file) => (file.type === 'asset' && file.fileName.endsWith('.css') ? file.source : []));
  return { script: output[0].code, chunks, style: styles.join('') };
}
