import type { FieldError, FormOptions } from '../contracts/FormState';

export type Errors = Readonly<Record<string, string>>;

/** An error of a live form. */
export interface LiveError extends FieldError {
  /** Its parts, where several were given for one field. */
  messages?: readonly string[];
  /** The id of its control, where that stands in markup and so is no field. */
  controlId?: string;
}

export type LiveErrors = Map<string, LiveError>;

/** The topic of what concerns the whole form. Every other topic is a field's path. */
export const FORM_TOPIC = '#form';

/** Stands among the `dependants` for every control at once. */
export const ANY_INPUT = '#any';

/** A file that is on its way, or that failed. */
export interface Transfer {
  key: number;
  file: File;
  controller: AbortController;
  progress?: number;
  error?: string;
  canRetry?: boolean;
}

/** An `#ajax` call that is running, or waits its turn. */
export interface Call {
  path: string;
  /** A later call for the same target makes this one stale. */
  target: string | undefined;
  controller: AbortController;
  progress?: number;
}

/**
 * What happens to a form while it is on a page. It is keyed by names and paths and holds nothing of the array, so it
 * outlives every change of the array.
 */
export interface FormMemory {
  /** What the visitor or the application put in each control, by name. */
  typed: Map<string, unknown>;
  /** The version of input at which each of those last changed. */
  editedAt: Map<string, number>;
  /** What controls hold in place of the array's defaults, and count as clean with. */
  baseline: Map<string, unknown>;
  /** The controls that the visitor has been in and has left. */
  touched: Set<string>;
  /** Errors from validation here, and from `onSubmit`. */
  errors: LiveErrors;
  /** The errors of the `errors` prop or of the array, and those of their keys whose fields have been edited since. */
  givenErrors: LiveErrors;
  dismissed: Set<string>;
  /** Whether the next `errors` prop answers a submission, and so is news even if it reads the same. */
  awaitsErrors: boolean;
  /** The last validation of the whole form, to check its errors again as they are put right. */
  lastValidation?: { trigger: string | undefined; wasAsync: boolean; version: number };
  /** The newest check of each field, so that a slow verdict cannot overrule a later one. */
  checks: Map<string, object>;
  /** By a field's path, whether its last check was async. */
  slowChecks: Map<string, boolean>;
  /** Counts the times that errors were announced. */
  failures: number;
  hasSubmitted: boolean;
  pending: boolean;
  isActionPending: boolean;
  /** The path of the button that began the last submission. */
  pressed?: string;
  /** Aborts the submission that is under way. */
  submission?: AbortController;
  /** Uploads and `#ajax` calls that a submission waits for. Each gives whether the submission may go on. */
  tasks: Set<Promise<boolean>>;
  /** The last call of a driver that takes one at a time. */
  queue?: Promise<unknown>;
  calls: Set<Call>;
  fileNames: Map<string, string>;
  /** By the name of the control that will hold their ids. Each change makes a new list. */
  transfers: Map<string, Transfer[]>;
  open: Map<string, boolean>;
  /** The groups that were asked for, the latest last. Tabs show the last of their panes. */
  revealed: Set<string>;
  /** The last result of each `checked` and `collapsed` condition. They act only when it changes. */
  conditions: Map<string, boolean>;
  /** What conditions have worked out since input last changed. */
  memo: Map<object, unknown>;
  /** A new object for each rebuild. */
  build: Pick<FormOptions, 'defaultValues' | 'rebuild' | 'storage'> | undefined;
  /** Rises with every change. */
  version: number;
  /** Rises with every change of input; `names` are the controls that the last one touched. */
  inputChange: { version: number; names?: readonly string[] };
  /** The paths of the fields whose state was worked out from a control or a `details`. */
  dependants: Map<string, Set<string>>;
  listeners: Map<string, (() => void)[]>;
}

export function createFormMemory(): FormMemory {
  return {
    typed: new Map(),
    editedAt: new Map(),
    baseline: new Map(),
    touched: new Set(),
    errors: new Map(),
    givenErrors: new Map(),
    dismissed: new Set(),
    awaitsErrors: false,
    checks: new Map(),
    slowChecks: new Map(),
    failures: 0,
    hasSubmitted: false,
    pending: false,
    isActionPending: false,
    tasks: new Set(),
    calls: new Set(),
    fileNames: new Map(),
    transfers: new Map(),
    open: new Map(),
    revealed: new Set(),
    conditions: new Map(),
    memo: new Map(),
    build: undefined,
    version: 0,
    inputChange: { version: 0 },
    dependants: new Map(),
    listeners: new Map(),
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

/** The paths of the fields whose state may follow from any of these controls or groups. */
export function dependantsOf({ dependants }: FormMemory, sources: Iterable<string>): string[] {
  return [...sources, ANY_INPUT].flatMap((source) => [...(dependants.get(source) ?? [])]);
}
