import { Select as NativeSelect } from '@render-array/react/builtins';
import type { ReplacedSelectProps } from '@render-array/react';
import { Select as RadixSelect } from 'radix-ui';
import { cn, UNSTYLED } from './cn';
import { BOX } from './controls';
import { Icon } from './icons';

/** `select`. Radix has none for several choices, so that one is native. */
export function Select({ attributes, options, field }: ReplacedSelectProps) {
  if (field.multiple) {
    const className = cn(BOX, 'h-auto py-2', field.inputAttributes.className);
    return <NativeSelect attributes={{ ...attributes, ...UNSTYLED, className }} options={options} />;
  }

  // Radix takes no empty value, and a value may stand twice, so it knows each option by its place.
  const chosen = field.options.findIndex(({ value }) => value === field.value);
  const { title, 'aria-label': name = title } = field.inputAttributes;
  return (
    <RadixSelect.Root
      disabled={field.disabled}
      value={chosen === -1 ? '' : String(chosen)}
      onValueChange={(place) => place !== '' && field.onChange(field.options[Number(place)]?.value ?? null)}
    >
      <RadixSelect.Trigger
        {...UNSTYLED}
        id={field.id}
        aria-label={field.label ? undefined : name}
        aria-describedby={field.describedBy}
        aria-invalid={field.invalid}
        aria-required={field.required}
        className={cn(BOX, 'inline-flex items-center justify-between gap-2 text-start align-middle')}
      >
        <RadixSelect.Value>{field.options[chosen]?.label}</RadixSelect.Value>
        <Icon name="down" className="opacity-50" />
      </RadixSelect.Trigger>
      {/* For a post that is made before the script has come. */}
      <input type="hidden" name={field.name} value={field.value} disabled={field.disabled} />
      <RadixSelect.Portal>
        <RadixSelect.Content
          position="popper"
          sideOffset={4}
          className="z-50 max-h-(--radix-select-content-available-height) min-w-(--radix-select-trigger-width) rounded-md border border-border bg-popover text-popover-foreground shadow-md"
        >
          <RadixSelect.Viewport className="p-1">
            {field.groups.map(({ label, options }, index) => (
              <RadixSelect.Group key={index}>
                {label && (
                  <RadixSelect.Label className="px-2 py-1.5 text-xs text-muted-foreground">{label}</RadixSelect.Label>
                )}
                {options.map((option) => (
                  <Item
                    key={field.options.indexOf(option)}
                    place={field.options.indexOf(option)}
                    label={option.label}
                  />
                ))}
              </RadixSelect.Group>
            ))}
          </RadixSelect.Viewport>
        </RadixSelect.Content>
      </RadixSelect.Portal>
    </RadixSelect.Root>
  );
}

function Item({ place, label }: { place: number; label: string }) {
  return (
    <RadixSelect.Item
      value={String(place)}
      className="flex cursor-default items-center justify-between gap-2 rounded-sm px-2 py-1.5 text-sm outline-none focus:bg-accent focus:text-accent-foreground"
    >
      <RadixSelect.ItemText>{label}</RadixSelect.ItemText>
      <RadixSelect.ItemIndicator>
        <Icon name="check" />
      </RadixSelect.ItemIndicator>
    </RadixSelect.Item>
  );
}
