import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/sourceAliases.ts';
import { offline } from './offline/offline.ts';

export default defineConfig({
  // Relative, so that the build can be served from any folder.
  base: './',
  plugins: [offline()],
  resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom'] },
  build: {
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      input: ['index.html', 'result.html'].map((page) => `${import.meta.dirname}/${page}`),
      // The inspector shows the names of components.
      output: { keepNames: true },
    },
  },
});
