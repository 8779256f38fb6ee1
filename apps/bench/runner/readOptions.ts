import { parseArgs } from 'node:util';

export const CONTENDERS = {
  floor: 'Hand-written React',
  ours: 'Render Array',
  'react-hook-form': 'react-hook-form',
  rjsf: 'RJSF',
  'json-forms': 'JSON Forms',
  surveyjs: 'SurveyJS',
};
export type Name = keyof typeof CONTENDERS;
export const SCHEMA_PEERS: Name[] = ['rjsf', 'json-forms', 'surveyjs'];

const MEASURES = ['mount', 'first', 'key', 'server', 'constant', 'memory', 'leak', 'gzip'] as const;
const VARIANTS = ['plain', 'states', 'text'] as const;

const HEADLINE = '--contenders floor,ours,react-hook-form --measures first,server,constant,gzip --sizes 1000'.split(
  ' ',
);

const USAGE = `npm run bench -- [options]

  --contenders  ${Object.keys(CONTENDERS).join()}
  --measures    ${MEASURES.join()}
  --variants    ${VARIANTS.join()}
  --sizes       100,1000,10000
  --rounds      9
  --headline    Short for ${HEADLINE.join(' ')}
  --profile     A folder. Saves CPU profiles of Render Array there, in place of measuring (default size: 1000)

Each list is comma-separated, and is shown with its default.`;

export type Options = ReturnType<typeof readOptions>;

export function readOptions(args: string[]) {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    args: args.flatMap((arg) => (arg === '--headline' ? HEADLINE : arg)),
    options: {
      contenders: text,
      measures: text,
      variants: text,
      sizes: text,
      rounds: text,
      profile: text,
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  const sizes = values.sizes ?? (values.profile ? '1000' : '100,1000,10000');
  return {
    contenders: pick(values.contenders, Object.keys(CONTENDERS) as Name[]),
    measures: pick(values.measures, MEASURES),
    variants: pick(values.variants, VARIANTS),
    sizes: sizes.split(',').map((size) => toCount(size, 10)),
    rounds: toCount(values.rounds ?? '9', 1),
    profile: values.profile,
  };
}

function pick<T extends string>(list: string | undefined, known: readonly T[]): T[] {
  const given: readonly string[] = list?.split(',') ?? known;
  const unknown = given.find((name) => !known.includes(name as T));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${known.join(', ')}.`);
  return known.filter((name) => given.includes(name));
}

function toCount(text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`"${text}" is not a whole number of at least ${least}.`);
}
