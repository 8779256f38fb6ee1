import type { FieldError, FormOptions } from '../contracts/FormState';

export type Errors = Readonly<Record<string, string>>;

/** The topic of what concerns the whole form. Every other topic is a field's path. */
export const FORM_TOPIC = '#form';

/** A file that is on its way, or that failed. */
export interface Transfer {
  key: number;
  file: File;
  controller: AbortController;
  progress?: number;
  error?: string;
  canRetry?: boolean;
}

/**
 * What happens to a form while it is on a page. It is keyed by names and paths and holds nothing of the array, so it
 * outlives every change of the array.
 */
export interface FormMemory {
  /** What the visitor or the application put in each control, by name. */
  typed: Map<string, unknown>;
  /** Errors from validation here, and from `onSubmit`. */
  errors: Map<string, FieldError>;
  /** The `errors` prop, and those of its keys whose fields have been edited since. */
  givenErrors: Errors;
  dismissed: Set<string>;
  /** Whether the next `errors` prop answers a submission, and so is news even if it reads the same. */
  awaitsErrors: boolean;
  /** The last validation that ran, to check its errors again as they are put right. */
  lastValidation?: { trigger: string | undefined; wasAsync: boolean };
  /** The newest async check of each error, so that a slow answer cannot overrule a later one. */
  checks: Map<string, number>;
  /** Counts the times that errors came of a submission. */
  failures: number;
  hasSubmitted: boolean;
  pending: boolean;
  isActionPending: boolean;
  /** The path of an edited field whose `#ajax` runs when it is left. */
  awaitsBlur?: string;
  /** Uploads that a submission waits for. Each gives whether the submission may go on. */
  tasks: Set<Promise<boolean>>;
  fileNames: Map<string, string>;
  /** By a field's path. Each change makes a new list. */
  transfers: Map<string, Transfer[]>;
  open: Map<string, boolean>;
  /** The last result of each `checked` and `collapsed` condition. They act only when it changes. */
  conditions: Map<string, boolean>;
  /** Running `#ajax` calls, by what they will replace. */
  calls: Map<string, { path: string; controller: AbortController }>;
  /** A new object for each rebuild. */
  build: Pick<FormOptions, 'rebuild' | 'storage'> | undefined;
  /** Rises with every change. */
  version: number;
  /** Rises with every change of input; `names` are the controls that the last one touched. */
  inputChange: { version: number; names?: readonly string[] };
  /** The paths of the fields whose state was worked out from a control or a `details`. */
  dependants: Map<string, Set<string>>;
  listeners: Map<string, (() => void)[]>;
  /** For the renderer: how it has grouped the form's children, by their keys. */
  batches: Map<string, number>;
}

export function createFormMemory(givenErrors: Errors = {}): FormMemory {
  return {
    typed: new Map(),
    errors: new Map(),
    givenErrors,
    dismissed: new Set(),
    awaitsErrors: false,
    checks: new Map(),
    failures: 0,
    hasSubmitted: false,
    pending: false,
    isActionPending: false,
    tasks: new Set(),
    fileNames: new Map(),
    transfers: new Map(),
    open: new Map(),
    conditions: new Map(),
    calls: new Map(),
    build: undefined,
    version: 0,
    inputChange: { version: 0 },
    dependants: new Map(),
    listeners: new Map(),
    batches: new Map(),
  };
}

export function subscribe({ listeners }: FormMemory, topic: string, listener: () => void): () => void {
  listeners.set(topic, [...(listeners.get(topic) ?? []), listener]);
  return () => {
    const others = listeners.get(topic)?.filter((other) => other !== listener) ?? [];
    if (others.length > 0) listeners.set(topic, others);
    else listeners.delete(topic);
  };
}

/** Tells the form and the fields at these paths, or else all, that something changed. */
export function publish(memory: FormMemory, paths?: Iterable<string>): void {
  memory.version++;
  for (const topic of new Set([...(paths ?? memory.listeners.keys()), FORM_TOPIC])) {
    for (const listener of memory.listeners.get(topic) ?? []) listener();
  }
}

/** Makes a submission wait for a task. */
export function track({ tasks }: FormMemory, task: Promise<boolean>): void {
  const tracked = task.finally(() => tasks.delete(tracked));
  tasks.add(tracked);
}
