import { own } from '@render-array/core/internal';
import type { FunctionComponent } from 'react';
import { builtInComponents, PLAIN, WIDGETS } from '../components/builtInComponents';
import { builtInPreprocess } from './builtInTheme';
import type { Theme } from './createTheme';
import type { Preprocess, Variables } from './ThemeOptions';

/** What a theme does with a hook and its suggestions. */
export interface Plan {
  winner: string;
  component: FunctionComponent<Variables>;
  preprocess: Preprocess[];
  /** Whether a preprocess is the application's. */
  isCustomized: boolean;
  /** Whether the component is the application's. */
  isOverride: boolean;
  /** Whether the component may look for the field around it. */
  isWidget: boolean;
  /** Whether the component uses no React hooks, so that it can be called in place of being mounted. */
  isPlain: boolean;
}

// Suggestions come from arrays, so made-up ones must not fill memory.
const MOST_PLANS = 1000;

export function planHook(theme: Theme, hook: string, suggestions: readonly string[]): Plan {
  const key = suggestions.length === 0 ? hook : `${hook} ${suggestions.join(' ')}`;
  let plan = theme.plans.get(key);
  if (!plan) {
    plan = createPlan(theme, hook, suggestions);
    if (theme.plans.size < MOST_PLANS && key.length < 200) theme.plans.set(key, plan);
  }
  return plan;
}

function createPlan({ options, preprocess }: Theme, hook: string, suggestions: readonly string[]): Plan {
  const componentOf = (name: string) => own(options.components, name) ?? own(builtInComponents, name);
  const winner = suggestions.findLast(componentOf) ?? hook;
  // A suggestion that has only a preprocess applies too, as in Drupal. One whose component lost does not.
  const names = [hook, ...suggestions.filter((name) => name === winner || !componentOf(name))];
  const component = componentOf(winner) as FunctionComponent<Variables>;
  const isOverride = component !== own(builtInComponents, winner);
  return {
    winner,
    component,
    preprocess: names.flatMap((name) => [own(builtInPreprocess, name) ?? [], preprocess.get(name) ?? []].flat()),
    isCustomized: names.some((name) => preprocess.has(name)),
    isOverride,
    isWidget: isOverride || WIDGETS.has(winner),
    isPlain: !isOverride && PLAIN.has(winner),
  };
}
