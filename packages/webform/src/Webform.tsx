import { RenderArrayProvider, useRenderContext } from '@render-array/react';
import { useState } from 'react';
import { CaptchaContext } from './components/Captcha';
import { webformTheme } from './theme/webformTheme';
import { Notice } from './wizard/Notice';
import { Submission } from './wizard/Submission';
import { useModel } from './wizard/useModel';
import { useSource } from './wizard/useSource';
import { useUpload } from './wizard/useUpload';
import type { WebformProps } from './wizard/WebformProps';

/** Renders a Drupal Webform through the providers above, and hands its answers to `onSubmit` or a `client`. */
export function Webform(props: WebformProps) {
  const [fileNames] = useState(() => new Map<string, string>());
  const { upload, canUpload } = useUpload(props, fileNames);
  return (
    <RenderArrayProvider base={webformTheme} upload={upload}>
      <CaptchaContext.Provider value={props.captcha}>
        <div className="webform render-array">
          <Content props={props} files={{ fileNames, canUpload }} />
        </div>
      </CaptchaContext.Provider>
    </RenderArrayProvider>
  );
}

function Content({ props, files }: { props: WebformProps; files: Parameters<typeof useModel>[2] }) {
  const { t } = useRenderContext();
  const { source, retry, refresh } = useSource(props);
  const model = useModel(source, props, files);
  if (retry)
    return <Notice status="error" text={t('webform_load_failed', 'The form could not be loaded.')} onRetry={retry} />;
  if (!model || source === undefined)
    return <Notice status="loading" text={t('webform_loading', 'Loading the form…')} />;
  return <Submission key={props.id ?? model.id} model={model} props={{ ...props, source }} refresh={refresh} />;
}
