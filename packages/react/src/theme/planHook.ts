import { hookDefinition, own } from '@render-array/core/internal';
import type { Theme, Plan, ThemedHook } from './createTheme';

// Suggestions come from arrays, so made-up ones must not fill memory.
const MOST_PLANS = 200;

export function themedHook(theme: Theme, name: string): ThemedHook {
  let hook = theme.hooks.get(name);
  if (!hook) {
    const role = hookDefinition(name, theme.options)?.role;
    const traits = own(theme.options.traits, name) ?? {};
    hook = { name, role, traits, suggest: theme.suggestions.get(name) ?? [], plans: new Map() };
    if (theme.hooks.size < MOST_PLANS) theme.hooks.set(name, hook);
  }
  return hook;
}

export function planHook(theme: Theme, { name, plans }: ThemedHook, suggestions: readonly string[]): Plan {
  const key = suggestions.length > 1 ? suggestions.join(' ') : (suggestions[0] ?? '');
  let plan = plans.get(key);
  if (!plan) {
    plan = createPlan(theme, name, suggestions);
    if (plans.size < MOST_PLANS && key.length < 200) plans.set(key, plan);
  }
  return plan;
}

function createPlan(theme: Theme, hook: string, suggestions: readonly string[]): Plan {
  const { options, preprocess, builtInPreprocess } = theme;
  const builtInOf = (name: string) => own(options.builtIns?.components, name);
  const componentOf = (name: string) => own(options.components, name) ?? builtInOf(name);
  const winner = suggestions.findLast(componentOf) ?? hook;
  // A suggestion that has only a preprocess applies too, as in Drupal. One whose component lost does not.
  const names = [hook, ...suggestions.filter((name) => name === winner || !componentOf(name))];
  const component = componentOf(winner) as Plan['component'] | undefined;
  if (!component) theme.report({ path: '', message: `No component implements "${hook}", so it is skipped.` });
  const isOverride = component !== builtInOf(winner);
  return {
    winner,
    component: component ?? ChildrenOnly,
    preprocess: names.flatMap((name) => [builtInPreprocess.get(name) ?? [], preprocess.get(name) ?? []].flat()),
    isCustomized: names.some((name) => preprocess.has(name)),
    isOverride,
    isPlain: !isOverride && !!own(options.traits, winner)?.isPlain,
  };
}

const ChildrenOnly: Plan['component'] = ({ children }) => children;
