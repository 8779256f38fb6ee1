import type { HookProps } from '../theme/props';
import type { ListboxClasses } from './Listbox';
import { useModule } from './useModule';
import { useWidget } from './useWidget';

const load = () => import('./Listbox');

/** Theme hook `autocomplete`: a wrapper that makes the input in it an ARIA combobox. */
export function Autocomplete({ children, classNames }: HookProps & ListboxClasses) {
  const widget = useWidget();
  const Listbox = useModule(load, !!widget)?.Listbox;
  return (
    <>
      {children}
      {widget && Listbox && <Listbox {...widget} classNames={classNames} />}
    </>
  );
}
