import type { Diagnostic, Metadata, RenderArrayInput } from '@render-array/core';
import type { Answers, Direction, Look } from '../workspace/Workspace';

// The result has a frame of its own, so that an array's CSS, ids and links cannot touch the playground.
// These are the messages between the two. Each one holds only the parts that changed.

/** What the playground tells the frame. */
export interface Scene {
  subject?: Subject;
  view?: View;
}

export interface Subject {
  /** The document. */
  id: string;
  /** Goes up when the form should start over. */
  run: number;
  /** Missing until the text has been read once. */
  array?: RenderArrayInput;
  answers: Answers;
  /** TSX, which only the sandboxed frame can run. */
  overrides?: string;
  /** In place of an array. */
  live?: LiveSubject;
}

export interface LiveSubject {
  baseUrl: string;
  path: string;
}

/** A mistake in a text. Lines and columns count from 1. */
export interface Problem {
  message: string;
  line?: number;
  column?: number;
}

export interface View {
  look: Look;
  dir: Direction;
  watchesHtml: boolean;
  /** Which of the inspected tags to outline, counted from the innermost. Missing while the inspector is closed. */
  inspectedDepth?: number;
}

/** What the frame knows about the result. */
export interface Report {
  form?: { values: unknown; errors: unknown };
  submitted?: unknown;
  /** Missing for a webform, which builds its own arrays. */
  tree?: TreeFacts;
  html?: string;
  diagnostics?: Diagnostic[];
  /** The tag pointed at, then the themed tags around it. */
  inspected?: ThemeFacts[];
  /** Why the array could not be rendered at all. */
  failure?: string;
  overridesProblem?: Problem;
  /** The last look that was asked for and is no longer loading. */
  look?: Look;
}

export interface TreeFacts {
  json: string;
  metadata: Metadata;
  hasPlaceholders: boolean;
  headers: Record<string, string>;
}

/** What the provider's `debug` option says about one tag. */
export interface ThemeFacts {
  path: string;
  hook: string;
  /** In the order tried. */
  suggestions: string[];
  winner: string;
  component: string;
  wrappers: string[];
  /** Each as a line of text. */
  props: Record<string, string>;
}

export type FrameMessage =
  | { type: 'ready' }
  | { type: 'report'; report: Report }
  | { type: 'answers'; id: string; answers: Answers }
  | { type: 'notice'; text: string }
  | { type: 'file'; file: File }
  | { type: 'path'; path: string };

/** Where the playground is served from. In the sandboxed frame, `origin` itself is `null`. */
const OWN_ORIGIN = new URL(location.href).origin;

/** Hears the messages of one window, which is of this origin or is sandboxed. Gives the function that stops it. */
export function listen<Message>(source: Window, onMessage: (message: Message) => void): () => void {
  const listener = (event: MessageEvent<{ playground?: Message } | null>) => {
    const isOurs = event.origin === OWN_ORIGIN || (event.origin === 'null' && source !== parent);
    if (event.source === source && isOurs && event.data?.playground) {
      onMessage(event.data.playground);
    }
  };
  addEventListener('message', listener);
  return () => removeEventListener('message', listener);
}

// Browser extensions post messages too, so ours go in an envelope.
export function tellFrame(frame: HTMLIFrameElement, scene: Scene): void {
  // A frame that has been removed has no window, and a sandboxed one has no origin to name.
  frame.contentWindow?.postMessage(
    { playground: scene },
    frame.sandbox.contains('allow-same-origin') ? OWN_ORIGIN : '*',
  );
}
export const tellPlayground = (message: FrameMessage) => parent.postMessage({ playground: message }, OWN_ORIGIN);
export const report = (facts: Report) => tellPlayground({ type: 'report', report: facts });
