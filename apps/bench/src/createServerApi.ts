import type { ReactElement } from 'react';
import { renderToString } from 'react-dom/server';
import type { Contender } from './Contender';
import { listFields, type FormSpec } from './listFields';

export type ServerApi = ReturnType<typeof createServerApi>;

/** What the runner does in a contender's Node thread. */
export function createServerApi(contender: Contender) {
  const create = (spec: FormSpec) => contender(listFields(spec), () => {});
  let constant: ReactElement | undefined;

  /**
   * Renders for about `duration` milliseconds, at least once, and gives the mean time of a render. Each is of a fresh
   * form, unless `isConstant`: then all are of one array or schema, as when that is a module's constant.
   */
  function time(spec: FormSpec, duration: number, isConstant = false): number {
    let [total, count] = [0, 0];
    do {
      const element = isConstant ? (constant ??= create(spec)) : create(spec);
      const start = performance.now();
      // Searching joins the string's pieces, as sending it would.
      const isWhole = renderToString(element).includes(`Field ${spec.size - 1}.`);
      total += performance.now() - start;
      count++;
      if (!isWhole) throw new Error("The last field is not in the server's HTML.");
    } while (total < duration);
    return total / count;
  }

  return { time };
}
