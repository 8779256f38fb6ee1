import { RenderArray, RenderArrayProvider, useRenderContext } from '@render-array/react/engine';
import { useEffect, useId, useMemo, useState, type CSSProperties } from 'react';
import { takeLinkClick, takeScriptedClick } from './actions/clicks';
import type { Conversion } from './arrays/Conversion';
import { toPageArray } from './arrays/toPageArray';
import type { DrupalClient } from './client/createDrupalClient';
import type { DrupalError } from './client/DrupalError';
import type { DrupalPageData } from './client/Reply';
import { PageContext, type PageFormProps } from './components/PageContext';
import { CONTENT_HOOKS, createBuiltIns } from './theme/createBuiltIns';
import { useVisit } from './useVisit';
import { showChanges, type CommandHandler, type VisitState } from './visit/Visit';

/** `validateOn` applies to every form. `schema`, `values`, `formRef` and `onChange` go to the first of the content. */
export interface DrupalPageProps extends PageFormProps {
  client: DrupalClient;
  /** A path of the site, with its query, such as `/user/login`. */
  path: string;
  /** The page at that path, if it is loaded already, as on a server. */
  page?: DrupalPageData;
  /** A router's way to go to a path. Without it, links and redirects are followed in place. */
  onNavigate?: (path: string, options?: { replace: true }) => unknown;
  /** Hears of each page that is shown, such as to set the document's title. */
  onPage?: (page: DrupalPageData) => void;
  /** Hears of each request that fails. The visitor is told on the page. */
  onError?: (error: DrupalError) => void;
  /** Ajax commands by name, beside Drupal's own or in their place. */
  commands?: Readonly<Record<string, CommandHandler>>;
  /** Says that the application's server takes the posts of a browser without JavaScript, so forms need not wait for it. */
  postsWithoutScript?: boolean;
}

/** How long a page may take before its progress is shown, in milliseconds. */
const SLOW = 300;

const UNSEEN: CSSProperties = { position: 'absolute', width: 1, height: 1, overflow: 'hidden', clipPath: 'inset(50%)' };

/** Shows a page of a live Drupal site, with its title, messages and forms, through the providers' components. */
export function DrupalPage(props: DrupalPageProps) {
  const { client, path, page, onNavigate, onPage, onError, commands, postsWithoutScript = false, ...formProps } = props;
  if (typeof client?.get !== 'function' || typeof path !== 'string') {
    throw new TypeError('<DrupalPage> needs a `client` from createDrupalClient, and a `path` such as "/user/login".');
  }
  const { t, report, options } = useRenderContext();
  const { resolveUrl } = options;
  const [visit, state] = useVisit(
    { client, path, id: useId(), onNavigate, onError, commands, resolveUrl, t, report },
    page,
  );
  const { shown } = state;

  const { array, forms, links, hooks } = useMemo(() => {
    const found = { forms: new Map(), links: new Map(), hooks: new Set() } as Pick<
      Conversion,
      'forms' | 'links' | 'hooks'
    >;
    const closeDialog = (selector: string) =>
      showChanges(visit, { dialogs: visit.state.shown!.dialogs.filter((dialog) => dialog.selector !== selector) });
    return { ...found, array: shown && toPageArray({ ...found, shown, client, t, resolveUrl }, closeDialog) };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A client that is made anew for the same site changes nothing.
  }, [visit, shown, client.baseUrl, t, resolveUrl]);

  const addedHooks = [...hooks]
    .filter((hook) => !CONTENT_HOOKS.has(hook))
    .sort()
    .join(' ');
  const builtIns = useMemo(() => createBuiltIns(addedHooks.split(' ').filter(Boolean)), [addedHooks]);
  const shownPage = shown?.page;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Only a new page is news.
  useEffect(() => void (shownPage && onPage?.(shownPage)), [shownPage]);

  return (
    <div
      ref={(root) => void Object.assign(visit, { root })}
      className="drupal-page render-array"
      lang={shownPage?.language.code}
      dir={shownPage?.language.direction}
      aria-busy={state.isLoading}
      onClickCapture={(event) => takeScriptedClick(visit, links, event)}
      onClick={(event) => takeLinkClick(visit, links, event)}
    >
      <RenderArrayProvider builtIns={builtIns}>
        <Status {...state} />
        <PageContext.Provider value={{ visit, forms, formProps, postsWithoutScript }}>
          <RenderArray array={array} />
        </PageContext.Provider>
      </RenderArrayProvider>
      <div aria-live="polite" style={UNSEEN}>
        {state.announcement}
      </div>
    </div>
  );
}

function Status({ isLoading, failure }: VisitState) {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = isLoading ? setTimeout(setSlow, SLOW, true) : undefined;
    return () => (clearTimeout(timer), setSlow(false));
  }, [isLoading]);
  if (failure)
    return <RenderArray array={{ '#theme': 'page_error', '#message': failure.message, '#on_retry': failure.retry }} />;
  return isLoading && isSlow && <RenderArray array={{ '#theme': 'page_loading' }} />;
}
