import { useForm } from '@render-array/react';
import { useEffect, useEffectEvent, useRef } from 'react';
import { report, tellPlayground } from '../frame/messages';
import type { Answers } from '../workspace/Workspace';
import { toPlainData } from './toPlainData';

/** Reports the live values and errors of the form around it, and keeps what is typed in `kept`, for after a reload. */
export function FormWatcher({ kept }: { kept: { id: string; answers: Answers } }) {
  const { values, errors, getInput, setInput } = useForm();
  // Only controls that were edited are kept, so that the others still follow their `#default_value`.
  const edited = useRef(new Set(Object.keys(kept.answers)));

  const keep = useEffectEvent(() => {
    const inputs = [...edited.current].map((name) => [name, getInput(name)] as const);
    // On a page of several forms, each knows only its own controls.
    const changed = inputs.filter(([name, input]) => input !== undefined && input !== kept.answers[name]);
    if (changed.length === 0) return;
    Object.assign(kept.answers, Object.fromEntries(changed));
    tellPlayground({ type: 'answers', ...kept });
  });
  const onEdit = useEffectEvent(({ target }: Event) => {
    const { name, type } = target as HTMLInputElement;
    if (name && type !== 'password' && type !== 'file') edited.current.add(name);
    keep();
  });
  const restore = useEffectEvent(() => setInput(kept.answers));
  useEffect(() => {
    // `change` is too late for text, and `input` too early for a select, so both are heard.
    const controller = new AbortController();
    for (const type of ['input', 'change']) addEventListener(type, (event) => onEdit(event), controller);
    restore();
    return () => {
      controller.abort();
      report({ form: undefined });
    };
  }, []);

  useEffect(() => {
    report({ form: { values: toPlainData(values), errors } });
    keep();
  }, [values, errors]);

  return null;
}
