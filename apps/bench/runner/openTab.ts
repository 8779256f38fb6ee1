import type { Browser } from 'playwright-core';
import type { PageApi } from '../src/createPageApi.ts';
import type { FormSpec } from '../src/listFields.ts';

export type Tab = Awaited<ReturnType<typeof openTab>>;

/** A contender's page, in a process of its own. */
export async function openTab(browser: Browser, url: string) {
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(url);
  const session = await page.context().newCDPSession(page);

  // Playwright's own `evaluate` would add its script to the traces.
  async function evaluate(expression: string): Promise<unknown> {
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
    if (errors[0]) throw errors[0];
    return result.value;
  }

  function call<K extends keyof PageApi>(method: K, ...args: Parameters<PageApi[K]>) {
    return evaluate(`bench.${method}(...${JSON.stringify(args)})`) as Promise<Awaited<ReturnType<PageApi[K]>>>;
  }

  async function show(spec: FormSpec): Promise<void> {
    await call('prepare', spec);
    await call('mount');
  }

  return { browser, page, session, evaluate, call, show };
}
