import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';

const autocomplete: HookDefinition = { display: 'inline', prepare: () => ({}) };

export const autocompleteHook: Options = { hooks: { autocomplete } };
