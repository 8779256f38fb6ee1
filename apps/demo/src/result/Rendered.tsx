import type { RenderArrayInput, Submitted } from '@render-array/core';
import { RenderArray, RenderArrayProvider } from '@render-array/react';
import { Webform, type WebformProps } from '@render-array/webform';
import { useMemo } from 'react';
import { createStandInClient } from '../examples/callbacks/standInServer';
import { report, tellPlayground } from '../frame/messages';
import { isWebform } from './isWebform';
import { toPlainData } from './toPlainData';
import { useArrayReport } from './useArrayReport';

const client = createStandInClient((submitted) => report({ submitted }));

/** An array, through the component that an application would give it to. */
export function Rendered({ array }: { array: RenderArrayInput }) {
  const asWebform = useMemo(() => isWebform(array), [array]);
  const { onDiagnostic, mounts } = useArrayReport(array, asWebform);
  const source = array as WebformProps['source'] & { id?: unknown };
  return (
    <RenderArrayProvider onDiagnostic={onDiagnostic}>
      {asWebform ? (
        <Webform
          key={mounts}
          source={source}
          client={client}
          id={typeof source.id === 'string' ? source.id : 'pasted'}
        />
      ) : (
        <RenderArray array={array} onSubmit={showSubmission} />
      )}
    </RenderArrayProvider>
  );
}

function showSubmission({ trigger, values }: Submitted): void {
  report({ submitted: toPlainData({ trigger, values }) });
  tellPlayground({ type: 'notice', text: 'Submitted. The Values panel has what onSubmit was given.' });
}
