import type { Diagnostic } from '@render-array/core';
import { createDrupalClient, DrupalPage, type DrupalPageData } from '@render-array/drupal';
import { RenderArrayProvider } from '@render-array/react';
import { useCallback, useMemo, useRef } from 'react';
import { report, tellPlayground, type LiveSubject } from '../frame/messages';
import { keepProps } from './hookProps';
import { toPlainData } from './toPlainData';

/** A page of the live site. The playground is its router. */
export default function LiveResult({ baseUrl, path }: LiveSubject) {
  const client = useMemo(() => createDrupalClient({ baseUrl }), [baseUrl]);
  const diagnostics = useRef(new Map<string, Diagnostic>());
  const onDiagnostic = useCallback((diagnostic: Diagnostic) => {
    diagnostics.current.set(diagnostic.path + diagnostic.message, diagnostic);
    report({ diagnostics: [...diagnostics.current.values()] });
  }, []);

  function onNavigate(next: string) {
    diagnostics.current.clear();
    report({ diagnostics: [], form: undefined });
    tellPlayground({ type: 'path', path: next });
  }

  function onPage(page: DrupalPageData) {
    const metadata = { cache: page.cache, attached: {} };
    const json = JSON.stringify(page, null, 2);
    report({ tree: { json, metadata, hasPlaceholders: false, headers: {} }, failure: undefined });
    scrollTo(0, 0);
  }

  return (
    <RenderArrayProvider debug={keepProps} onDiagnostic={onDiagnostic}>
      <DrupalPage
        client={client}
        path={path}
        onNavigate={onNavigate}
        onPage={onPage}
        onError={({ message }) => report({ failure: message })}
        onChange={(values) => report({ form: { values: toPlainData(values), errors: {} } })}
      />
    </RenderArrayProvider>
  );
}
