import { Slider as MuiSlider } from '@mui/material';
import type { TextInputProps } from '@render-array/react';
import { UNSTYLED } from '../shared/unstyled';

/** `input__range`. */
export function Slider({ field }: TextInputProps) {
  const { min = 0, max = 100, step = 1 } = field.inputAttributes;
  const [from, to] = [Number(min), Number(max)];
  return (
    <MuiSlider
      min={from}
      max={to}
      step={Number(step) || (to - from) / 1000}
      name={field.name}
      value={field.value === '' ? (from + to) / 2 : Number(field.value)}
      onChange={(_event, value) => field.onChange(value)}
      disabled={field.disabled}
      color={field.invalid ? 'error' : 'primary'}
      valueLabelDisplay="auto"
      sx={{ width: '20em', maxWidth: 'calc(100% - 2em)', mx: 1, verticalAlign: 'middle' }}
      slotProps={{ input: { id: field.id, 'aria-describedby': field.describedBy, ...UNSTYLED } }}
    />
  );
}
