import { readdirSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import type { Plugin } from 'vite';

const PROJECT = resolve(import.meta.dirname, '../../..');
const STYLES = readFileSync(resolve(import.meta.dirname, 'manual.css'), 'utf8');

/** Serves the README and the docs under `manual/`, so that a playground has the manual of its own version. */
export function manual(): Plugin {
  return {
    name: 'manual',
    configureServer(server) {
      server.middlewares.use('/manual', (request, response, next) => {
        const path = listFiles().find((file) => `/${servedAs(file)}` === request.url);
        if (!path) return next();
        response.setHeader('content-type', path.endsWith('.md') ? 'text/html' : 'image/png').end(contentOf(path));
      });
    },
    generateBundle() {
      for (const path of listFiles()) {
        this.emitFile({ type: 'asset', fileName: `manual/${servedAs(path)}`, source: contentOf(path) });
      }
    },
  };
}

function listFiles(): string[] {
  const docs = readdirSync(resolve(PROJECT, 'docs')).filter((name) => /\.(?:md|png)$/.test(name));
  return ['README.md', ...docs.map((name) => `docs/${name}`)];
}

function servedAs(path: string): string {
  return path.replace(/README\.md$/, 'index.html').replace(/\.md$/, '.html');
}

function contentOf(path: string): string | Buffer {
  const content = readFileSync(resolve(PROJECT, path));
  return path.endsWith('.md') ? toPage(path, String(content)) : content;
}

function toPage(path: string, markdown: string): string {
  const files = listFiles();
  const body = new Marked(gfmHeadingId(), {
    renderer: {
      link({ href, tokens }) {
        const [file, hash] = href.split('#');
        if (!file || /^https?:/.test(file)) return false;
        const text = this.parser.parseInline(tokens);
        // The project's source files are not served.
        if (!files.includes(posix.join(posix.dirname(path), file))) return text;
        return `<a href="${servedAs(file)}${hash ? `#${hash}` : ''}">${text}</a>`;
      },
    },
  }).parse(markdown, { async: false });
  const title = /<h1[^>]*>(.*?)<\/h1>/.exec(body)?.[1]?.replace(/<[^>]*>/g, '');
  const home = posix.relative(posix.dirname(path), 'index.html');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${STYLES}</style>
<nav><a href="${home}">Manual</a> · <a href="../${home}">Playground</a></nav>
<main>${body}</main>`;
}
