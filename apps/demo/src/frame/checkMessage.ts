import type { FrameMessage, Report } from './messages';

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === 'string';
const number: Check = (value) => typeof value === 'number';
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const isMap = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const mapOf =
  (check: Check): Check =>
  (value) =>
    isMap(value) && Object.values(value).every(check);
const shape =
  (checks: Record<string, Check>): Check =>
  (value) =>
    isMap(value) && Object.entries(checks).every(([key, check]) => check(value[key]));

/** What can be saved and printed as JSON. */
const data: Check = (value) => {
  try {
    return JSON.stringify(value) !== '';
  } catch {
    return false;
  }
};

const REPORT: Record<keyof Report, Check> = {
  form: shape({ values: data, errors: data }),
  submitted: data,
  tree: shape({
    json: text,
    headers: mapOf(text),
    metadata: shape({
      cache: shape({ tags: listOf(text), contexts: listOf(text), maxAge: number }),
      attached: shape({ library: optional(listOf(text)) }),
    }),
  }),
  html: text,
  diagnostics: listOf(shape({ path: text, message: text })),
  inspected: listOf(
    shape({
      path: text,
      hook: text,
      suggestions: listOf(text),
      winner: text,
      component: text,
      wrappers: listOf(text),
      props: mapOf(text),
    }),
  ),
  failure: text,
  overridesProblem: shape({ message: text, line: optional(Number.isInteger), column: optional(Number.isInteger) }),
  look: text,
};

const MESSAGES = new Map<unknown, Check>([
  ['ready', isMap],
  [
    'report',
    shape({ report: shape(Object.fromEntries(Object.entries(REPORT).map(([key, check]) => [key, optional(check)]))) }),
  ],
  ['answers', shape({ id: text, answers: mapOf(data) })],
  ['notice', shape({ text })],
  ['file', shape({ file: (file) => file instanceof File })],
  ['path', shape({ path: text })],
]);

/** A message from the frame, if it has the right shape. A stranger's overrides can post anything. */
export function checkMessage(message: unknown): FrameMessage | undefined {
  return isMap(message) && MESSAGES.get(message.type)?.(message) ? (message as FrameMessage) : undefined;
}
