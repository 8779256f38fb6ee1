/** One field of the form that every contender renders, in no library's terms. */
export interface Field {
  kind: 'text' | 'select' | 'checkbox' | 'radios';
  name: string;
  title: string;
  description: string;
  /** The name of a text field. This one is hidden while that one holds `HIDE`. */
  hiddenBy?: string;
}

export interface FormSpec {
  size: number;
  /** Whether a fifth of the fields depend on another. */
  states: boolean;
  /** Whether every field is text. */
  allText?: boolean;
}

export const HIDE = 'hide';
export const OPTIONS = [
  { value: 'red', label: 'Red' },
  { value: 'green', label: 'Green' },
  { value: 'blue', label: 'Blue' },
];

const KINDS = { 7: 'select', 8: 'checkbox', 9: 'radios' } as Record<number, Field['kind']>;

/** Of every ten fields, seven are text. With `states`, the second and the seventh depend on the one before. */
export function listFields({ size, states, allText }: FormSpec): Field[] {
  return Array.from({ length: size }, (_, index) => ({
    kind: (!allText && KINDS[index % 10]) || 'text',
    name: `f${index}`,
    title: `Field ${index}.`,
    description: `About number ${index}.`,
    hiddenBy: states && index % 5 === 1 ? `f${index - 1}` : undefined,
  }));
}
