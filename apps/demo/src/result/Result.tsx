import { RenderArrayProvider, type Preprocess, type ThemeOptions } from '@render-array/react';
import { useEffect, useMemo, useState } from 'react';
import { siteOptions } from '../examples/siteOptions';
import { report, type Subject } from '../messages';
import { FormWatcher } from './FormWatcher';
import { LastGood } from './LastGood';
import { Rendered } from './Rendered';

/** One document, from when it is opened until it starts over. */
export function Result({ id, array, answers }: Subject) {
  const [kept] = useState(() => ({ id, answers: { ...answers } }));
  const watching = useMemo((): ThemeOptions => {
    // `useForm` works only inside a form, and a preprocess can put a component in every one.
    const form: Preprocess = (variables) => {
      variables.children = (
        <>
          {variables.children}
          <FormWatcher kept={kept} />
        </>
      );
    };
    return { debug: true, preprocess: { form } };
  }, [kept]);

  useEffect(() => {
    scrollTo(0, 0);
    return () => report({ submitted: undefined, tree: undefined, diagnostics: undefined, failure: undefined });
  }, []);

  return (
    <RenderArrayProvider extensions={[siteOptions, watching]}>
      {array && <LastGood value={array}>{(good) => <Rendered array={good} />}</LastGood>}
    </RenderArrayProvider>
  );
}
