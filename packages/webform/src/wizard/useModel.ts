import { elementDefinition } from '@render-array/core';
import { useRenderContext } from '@render-array/react';
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { Model, ModelOptions } from '../model/Model';
import { createModel } from '../prepare/createModel';
import type { WebformSource } from '../source/Definition';
import { readSource } from '../source/readSource';
import { own } from '../support/read';
import { reportFailure } from './failures';
import { useLatest, useSameData } from './hooks';
import { useOptionRequests } from './useOptionRequests';
import type { WebformProps } from './WebformProps';

const subscribeToNothing = () => () => {};

/** A server has no page, so this is blank until the form is in a browser. */
function useFromPage(read: () => string): string {
  return useSyncExternalStore(subscribeToNothing, read, () => '');
}

/** The model of a source, once the options that it needs have arrived. What is wrong with it is reported once. */
export function useModel(
  source: WebformSource | undefined,
  props: WebformProps,
  { fileNames, canUpload }: Pick<ModelOptions, 'fileNames' | 'canUpload'>,
): Model | undefined {
  const { options, report, t } = useRenderContext();
  const latest = useLatest({ props, report });
  const pageQuery = useFromPage(() => location.search);
  const ownPage = {
    url: useFromPage(() => location.href.replace(/[?#].*/, '')),
    title: useFromPage(() => document.title),
  };
  const { settings, translation, optionSets, user, defaultValues, seed, limits, timeZone = options.timeZone } = props;
  const query = String(props.query ?? pageQuery);
  const data = useSameData({
    settings,
    translation,
    optionSets,
    user,
    defaultValues,
    seed,
    limits,
    timeZone,
    query,
    page: props.page ?? ownPage,
    isSentByRest: props.client !== undefined,
  });
  const tokenData = useSameData(typeof props.tokens === 'function' ? undefined : props.tokens);
  const tokens = tokenData ?? props.tokens;
  const hasCaptcha = props.captcha !== undefined;
  const requests = useOptionRequests(props.resolveOptions, (error) => reportFailure(error, latest.current.props));

  const definition = useMemo(() => (source === undefined ? undefined : readSource(source)), [source]);
  const model = useMemo(() => {
    const hasComponent = (name: string) => own(options.components, name) !== undefined;
    const canRender = (type: string) =>
      hasComponent(type) || (type === 'captcha' ? hasCaptcha : elementDefinition(type, options) !== undefined);
    const { renderTemplate, triggers } = options;
    const provided = {
      t,
      renderTemplate,
      triggers,
      hasTextFormats: !!options.textFormats,
      canSuggest: options.autocomplete !== undefined,
    };
    const resolveOptions = requests.resolve;
    return (
      definition &&
      createModel(definition, { ...data, ...provided, tokens, resolveOptions, canRender, canUpload, fileNames })
    );
  }, [definition, data, tokens, requests, options, t, hasCaptcha, canUpload, fileNames]);

  // While other options are on their way, a form that is being filled in stays as it was.
  const [ready] = useState<{ model?: Model }>({});
  if (!requests.isPending() || !model) ready.model = model;

  const diagnostics = useSameData(ready.model?.diagnostics);
  useEffect(() => {
    for (const { path, message } of diagnostics ?? []) latest.current.report(path, message);
  }, [diagnostics, latest]);
  return ready.model;
}
