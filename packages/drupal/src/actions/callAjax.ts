import type { SubmitResult } from '@render-array/core/engine';
import type { Sender } from '../ajax/runAjax';
import type { Data } from '../model/read';
import type { Visit } from '../visit/Visit';

/** Makes an Ajax call. The code for its commands is loaded with the first. */
export async function callAjax(visit: Visit, settings: Data, sender?: Sender): Promise<SubmitResult> {
  const { runAjax } = await import('../ajax/runAjax');
  return runAjax(visit, settings, sender);
}
