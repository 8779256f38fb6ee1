import { useState } from 'react';
import { useIsClient } from '../shared/hooks';
import { cx } from '../theme/Attributes';
import type { HookProps, PartClasses } from '../theme/props';
import { useModule } from './useModule';

const load = () => import('./DropbuttonToggle');

export interface DropbuttonProps extends HookProps, PartClasses<'widget' | 'toggle'> {
  /** How many items the list in it has. By default, as many as the element's `#links`. */
  count?: number;
}

/** Theme hook `dropbutton_wrapper`. In a browser, every link but the first is behind a button. */
export function Dropbutton({ attributes, children, element, count, classNames = {} }: DropbuttonProps) {
  const [isOpen, setOpen] = useState(false);
  const hasMore = (count ?? Object.keys(element?.['#links'] ?? {}).filter((key) => key[0] !== '#').length) > 1;
  const Toggle = useModule(load, useIsClient() && hasMore)?.DropbuttonToggle;
  return (
    <div
      {...attributes}
      className={cx(attributes?.className, 'dropbutton-wrapper', Toggle && 'dropbutton-multiple', isOpen && 'open')}
    >
      <div className={cx('dropbutton-widget', classNames.widget)}>
        {children}
        {Toggle && <Toggle isOpen={isOpen} setOpen={setOpen} className={classNames.toggle} />}
      </div>
    </div>
  );
}
