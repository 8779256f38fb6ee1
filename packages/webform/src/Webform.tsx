import { RenderArrayProvider, useRenderContext } from '@render-array/react';
import { useState } from 'react';
import { CaptchaContext } from './components/Captcha';
import { whyClosed } from './model/whyClosed';
import { webformTheme } from './theme/webformTheme';
import type { WebformProps } from './wizard/WebformProps';
import { Notice } from './wizard/Notice';
import { Submission } from './wizard/Submission';
import { useModel } from './wizard/useModel';
import { useSource } from './wizard/useSource';
import { useUpload } from './wizard/useUpload';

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
  const { source, retry } = useSource(props);
  const model = useModel(source, props, files);
  if (retry)
    return <Notice status="error" text={t('webform_load_failed', 'The form could not be loaded.')} onRetry={retry} />;
  if (!model || source === undefined)
    return <Notice status="loading" text={t('webform_loading', 'Loading the form…')} />;

  const closed = whyClosed(model);
  if (closed === 'not_open') {
    return (
      <Notice
        status="warning"
        markup={model.settings.form_open_message}
        text={t('webform_not_open', 'This form is not open yet.')}
      />
    );
  }
  if (closed) {
    return (
      <Notice
        status="warning"
        markup={model.settings.form_close_message}
        text={t('webform_closed', 'This form is closed.')}
      />
    );
  }
  return <Submission key={props.id ?? model.id} model={model} props={{ ...props, source }} />;
}
