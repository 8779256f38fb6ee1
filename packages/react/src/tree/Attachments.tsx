import type { Tree } from '@render-array/core';
import { isPhpArray, mergeSettings } from '@render-array/core/internal';
import { useContext, useEffect, useMemo } from 'react';
import { ThemeContext } from '../theme/RenderArrayProvider';
import { resolveLibraries } from '../theme/resolveLibraries';
import { renderNodes } from './renderNodes';

/** What an array's `#attached` asks for. React 19 moves the tags to the head, and prints each stylesheet once. */
export function Attachments({ tree }: { tree: Tree }) {
  const { options, report } = useContext(ThemeContext);
  const { libraries, nonce } = options;
  const { library, drupalSettings } = tree.metadata.attached;
  const files = useMemo(() => libraries && resolveLibraries(library ?? [], libraries), [library, libraries]);

  useEffect(() => {
    if (!files) return;
    for (const name of files.missing)
      report({ path: '#attached.library', message: `The libraries option lacks "${name}".` });
    if (drupalSettings ?? files.js[0]) mergeSettings(globalSettings(), drupalSettings);
    for (const url of files.js) loadScript(url, nonce);
  }, [files, drupalSettings, nonce, report]);

  return (
    <>
      {renderNodes(tree.head)}
      {files?.css.map((url) => (
        <link key={url} rel="stylesheet" href={url} nonce={nonce} precedence="render-array" />
      ))}
    </>
  );
}

/** `window.drupalSettings`. Until it is set, an element of that id stands in its place, and must not be written to. */
function globalSettings(): Record<string, unknown> {
  const page = window as { drupalSettings?: unknown };
  // The object is kept, since a script that has run may hold it.
  return isPhpArray(page.drupalSettings) ? page.drupalSettings : (page.drupalSettings = {});
}

function loadScript(url: string, nonce: string | undefined): void {
  const { href } = new URL(url, document.baseURI);
  if ([...document.scripts].some((script) => script.src === href)) return;
  // Without `async`, scripts are fetched together and run in the order they were added.
  document.head.append(Object.assign(document.createElement('script'), { async: false, nonce: nonce ?? '', src: url }));
}
