import tailwind from '@tailwindcss/vite';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/sourceAliases.ts';
import { manual } from './plugins/manual.ts';
import { offline } from './plugins/offline.ts';
import { sandbox } from './plugins/sandbox.ts';

export default defineConfig({
  // Relative, so that the build can be served from any folder.
  base: './',
  plugins: [tailwind(), sandbox(), manual(), offline()],
  resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom', '@emotion/react', '@mui/material'] },
  optimizeDeps: { entries: ['index.html', 'result.html'] },
  build: {
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      input: ['index.html', 'result.html'].map((page) => `${import.meta.dirname}/${page}`),
      // The inspector shows the names of components.
      output: { keepNames: true },
    },
  },
});
