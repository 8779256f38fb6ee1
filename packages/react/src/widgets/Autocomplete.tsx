import type { HookProps } from '../theme/props';
import type { ListboxClasses } from './Listbox';
import { useModule } from './useModule';
import { useWidget } from './useWidget';

const load = () => import('./Listbox');

export type AutocompleteProps = HookProps & ListboxClasses;

/** Theme hook `autocomplete`: a wrapper that makes the input in it an ARIA combobox. */
export function Autocomplete({ children, classNames }: AutocompleteProps) {
  const widget = useWidget();
  const Listbox = useModule(load, !!widget)?.Listbox;
  return (
    <>
      {children}
      {widget && Listbox && <Listbox {...widget} classNames={classNames} />}
    </>
  );
}
