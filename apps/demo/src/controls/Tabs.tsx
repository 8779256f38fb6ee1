import { useId, type KeyboardEvent, type ReactNode } from 'react';

interface TabsProps<Name> {
  label: string;
  names: readonly Name[];
  current: Name;
  onSelect: (name: Name) => void;
  /** A number to show beside a name. */
  counts?: Partial<Record<Name & string, number>>;
  children: ReactNode;
}

/** The ARIA tabs pattern, with one panel that holds `children`. */
export function Tabs<Name extends string>({ label, names, current, onSelect, counts, children }: TabsProps<Name>) {
  const id = useId();
  const index = names.indexOf(current);

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const next = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    onSelect(names.at(next % names.length)!);
    [...event.currentTarget.querySelectorAll('button')].at(next % names.length)!.focus();
  }

  return (
    <>
      <div role="tablist" aria-label={label} className="tabs" onKeyDown={onKeyDown}>
        {names.map((name, at) => (
          <button
            key={name}
            id={`${id}-${at}`}
            role="tab"
            aria-selected={at === index}
            aria-controls={id}
            tabIndex={at === index ? 0 : -1}
            onClick={() => onSelect(name)}
          >
            {name} {!!counts?.[name] && <span className="count">{counts[name]}</span>}
          </button>
        ))}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${index}`} tabIndex={0} className="tabpanel">
        {children}
      </div>
    </>
  );
}
