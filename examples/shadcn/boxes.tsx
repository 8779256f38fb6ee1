import { Input, useSelectAll, type BoxProps, type HookProps, type RadiosProps } from '@render-array/react';
import { Checkbox as RadixCheckbox, RadioGroup } from 'radix-ui';
import { createContext, useContext, type ComponentProps } from 'react';
import { cn, STATES, UNSTYLED } from './cn';
import { Icon } from './icons';

/** `pictured` options are drawn as buttons or images, which Webform's stylesheet makes of native boxes. */
const GroupContext = createContext<'pictured' | 'radios' | undefined>(undefined);

const isPictured = ({ element }: HookProps) => /buttons|images|scale/.test(String(element?.['#options_display']));

// The stylesheet leaves room for a box before its label.
const BOX = cn(
  'inline-grid size-4 place-content-center border border-input -mt-0.5 align-middle shadow-xs',
  '[.form-item:has(>label.option)_&]:-ms-[1.625em] [.form-item:has(>label.option)_&]:me-[calc(1.625em-1rem)]',
  STATES,
);

/** `checkboxes`. */
export function Checkboxes(props: HookProps) {
  return (
    <GroupContext.Provider value={isPictured(props) ? 'pictured' : undefined}>
      <div {...props.attributes} className={cn(props.attributes?.className, 'form-checkboxes')}>
        {props.children}
      </div>
    </GroupContext.Provider>
  );
}

/** `input__checkbox`. */
export function Checkbox(props: BoxProps) {
  const { attributes, field } = props;
  if (useContext(GroupContext) === 'pictured') return <Input {...props} />;
  return (
    <Tick
      {...namingOf(props)}
      name={field.name}
      value={attributes.value}
      checked={field.value}
      onCheckedChange={field.onChange}
    />
  );
}

/** `select_all`. */
export function SelectAll({ names }: { names?: readonly string[] }) {
  const box = useSelectAll(names);
  if (!box) return null;
  const checked = box.indeterminate ? 'indeterminate' : box.checked;
  return <Tick aria-label={box.label} checked={checked} disabled={box.disabled} onCheckedChange={box.toggle} />;
}

function Tick(props: ComponentProps<typeof RadixCheckbox.Root>) {
  const filled = 'border-primary bg-primary text-primary-foreground';
  return (
    <RadixCheckbox.Root {...props} {...UNSTYLED} className={cn(BOX, 'rounded-sm', props.checked && filled)}>
      <RadixCheckbox.Indicator>
        <Icon name={props.checked === true ? 'check' : 'dash'} className="size-3.5" />
      </RadixCheckbox.Indicator>
    </RadixCheckbox.Root>
  );
}

/** `radios`. Its children are the options, each with its label. */
export function Radios(props: RadiosProps) {
  const { attributes, field, children } = props;
  if (isPictured(props)) return <Checkboxes {...props} />;
  return (
    <GroupContext.Provider value="radios">
      <RadioGroup.Root
        id={attributes?.id}
        className={attributes?.className}
        name={field.name}
        value={field.value}
        onValueChange={field.onChange}
      >
        {children}
      </RadioGroup.Root>
    </GroupContext.Provider>
  );
}

/** `input__radio`. One outside a group, as in a table's row, is native. */
export function Radio(props: BoxProps) {
  if (useContext(GroupContext) !== 'radios') return <Input {...props} />;
  return (
    <RadioGroup.Item
      {...namingOf(props)}
      {...UNSTYLED}
      value={String(props.attributes.value)}
      className={cn(BOX, 'rounded-full')}
    >
      <RadioGroup.Indicator className="size-2 rounded-full bg-primary" />
    </RadioGroup.Item>
  );
}

function namingOf({ attributes, field }: BoxProps) {
  return {
    id: field.id,
    title: attributes.title,
    disabled: field.disabled,
    'aria-label': attributes['aria-label'],
    'aria-labelledby': attributes['aria-labelledby'],
    'aria-describedby': field.describedBy,
    'aria-invalid': field.invalid,
  };
}
