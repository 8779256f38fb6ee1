import type { Upload } from '@render-array/core';
import { useRenderContext } from '@render-array/react';
import { useCallback } from 'react';
import { WebformError } from '../client/WebformError';
import type { WebformProps } from './WebformProps';
import { reportFailure } from './failures';
import { useLatest } from './hooks';

/** One `upload` function for as long as the form is mounted. It notes each file's name for the preview. */
export function useUpload(props: WebformProps, fileNames: Map<string, string>): { upload: Upload; canUpload: boolean } {
  const { t, options } = useRenderContext();
  const { client } = props;
  const byClient = client?.upload && ((...[file, { signal }]: Parameters<Upload>) => client.upload!(file, { signal }));
  const store = props.upload ?? byClient ?? options.upload;
  const latest = useLatest({ store, props, t });

  const upload = useCallback<Upload>(
    async (file, context) => {
      const { store, props, t } = latest.current;
      // Without this the visitor would choose a file, and it would never be sent.
      if (!store) throw new Error(t('webform_no_upload', 'This form cannot take files.'));
      try {
        const id = await store(file, context);
        fileNames.set(String(id), file.name);
        return id;
      } catch (error) {
        if (!(error instanceof WebformError)) throw error;
        reportFailure(error, props);
        throw new Error(error.code === 'file_refused' ? error.reason?.split('\n').at(-1) : '', { cause: error });
      }
    },
    [latest, fileNames],
  );
  return { upload, canUpload: store !== undefined };
}
