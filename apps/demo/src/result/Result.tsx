import { RenderArrayProvider, type Preprocess, type ThemeOptions } from '@render-array/react';
import { useEffect, useMemo, useState } from 'react';
import { siteOptions } from '../examples/siteOptions';
import { report, type Subject } from '../frame/messages';
import { FormWatcher } from './FormWatcher';
import { keepProps } from './hookProps';
import { LastGood } from './LastGood';
import { Rendered } from './Rendered';

/** One document, from when it is opened until it starts over. */
export function Result({ id, array, answers, theme }: Subject & { theme?: ThemeOptions }) {
  const shown = useMemo(() => array && { array, theme }, [array, theme]);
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
    return { debug: keepProps, preprocess: { form } };
  }, [kept]);

  useEffect(() => {
    scrollTo(0, 0);
    return () => report({ submitted: undefined, tree: undefined, diagnostics: undefined, failure: undefined });
  }, []);

  return (
    <RenderArrayProvider extensions={[siteOptions, watching]}>
      {shown && (
        <LastGood value={shown}>
          {(good) => (
            <RenderArrayProvider extensions={good.theme && [good.theme]}>
              <Rendered array={good.array} />
            </RenderArrayProvider>
          )}
        </LastGood>
      )}
    </RenderArrayProvider>
  );
}
