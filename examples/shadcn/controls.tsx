import type { ButtonProps, FileInputProps, TextInputProps } from '@render-array/react';
import { Slider as RadixSlider } from 'radix-ui';
import { cn, STATES, UNSTYLED } from './cn';
import { Icon } from './icons';

export const BOX = cn(
  'h-9 w-full min-w-0 rounded-md border border-input bg-transparent px-3 text-sm shadow-xs',
  STATES,
);

/** `input__textlike`. */
export function TextInput({ field, children }: TextInputProps) {
  const className = cn(BOX, 'placeholder:text-muted-foreground', field.inputAttributes.className);
  return (
    <>
      <input
        {...field.inputAttributes}
        {...UNSTYLED}
        className={className}
        value={field.value}
        onChange={field.onChange}
      />
      {children}
    </>
  );
}

/** `textarea`. */
export function Textarea({ field }: TextInputProps) {
  const className = cn(BOX, 'block h-auto py-2 placeholder:text-muted-foreground', field.inputAttributes.className);
  return (
    <textarea
      {...field.inputAttributes}
      {...UNSTYLED}
      className={className}
      value={field.value}
      onChange={field.onChange}
    />
  );
}

/** `input__file`. */
export function FileInput({ field }: FileInputProps) {
  const className = cn(BOX, 'py-1.5 file:me-3 file:font-medium', field.inputAttributes.className);
  return <input {...field.inputAttributes} {...UNSTYLED} className={className} onChange={field.onChange} />;
}

/** `input__range`. A label cannot point at the thumb, which is no native control, so the thumb carries the label too. */
export function Slider({ field }: TextInputProps) {
  const { min = 0, max = 100, step = 1 } = field.inputAttributes;
  const [from, to] = [Number(min), Number(max)];
  return (
    <RadixSlider.Root
      className="relative inline-flex h-5 w-80 max-w-full touch-none items-center align-middle data-disabled:opacity-50"
      min={from}
      max={to}
      step={Number(step) || (to - from) / 1000}
      disabled={field.disabled}
      value={[field.value === '' ? (from + to) / 2 : Number(field.value)]}
      onValueChange={([value]) => field.onChange(value ?? null)}
    >
      <RadixSlider.Track className="relative h-1.5 grow rounded-full bg-muted">
        <RadixSlider.Range className="absolute h-full rounded-full bg-primary" />
      </RadixSlider.Track>
      <span id={`${field.id}--name`} hidden>
        {field.label}
      </span>
      <RadixSlider.Thumb
        {...UNSTYLED}
        id={field.id}
        aria-labelledby={`${field.id}--name`}
        aria-describedby={field.describedBy}
        className={cn('block size-4 rounded-full border border-primary bg-background shadow-sm', STATES)}
      />
    </RadixSlider.Root>
  );
}

const VARIANTS: Record<string, string> = {
  primary: 'border-transparent bg-primary text-primary-foreground hover:bg-primary/90',
  danger: 'border-transparent bg-destructive text-white hover:bg-destructive/90',
};

function buttonClasses(variant = ''): string {
  return cn(
    'inline-flex min-h-9 items-center justify-center gap-2 rounded-md border px-4 text-sm font-medium shadow-xs',
    VARIANTS[variant] ?? 'border-input bg-background hover:bg-accent hover:text-accent-foreground',
    STATES,
  );
}

/** `input__submit`. */
export function Button({ button }: ButtonProps) {
  return (
    <button
      {...button.attributes}
      {...UNSTYLED}
      className={cn(buttonClasses(button.variant), button.attributes.className)}
    >
      {button.pending && <Icon name="spinner" className="motion-safe:animate-spin" />}
      {button.label}
    </button>
  );
}
