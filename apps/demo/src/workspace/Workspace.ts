import { examples, findExample } from '../examples/examples';

export const LOOKS = ['bare', 'stylesheet', 'bootstrap'] as const;
export type Look = (typeof LOOKS)[number];
export type Direction = 'ltr' | 'rtl';

/** What was typed into the rendered form, by control name. */
export type Answers = Record<string, unknown>;

export interface Draft {
  title: string;
  text: string;
}

/** An example or a draft, as it reads now. */
export interface Doc extends Draft {
  id: string;
}

/** Everything that outlives a reload. The functions below each give a changed copy. */
export interface Workspace {
  /** The id of the open document. */
  current: string;
  /** By id: the user's own documents, and the examples that they have edited. */
  drafts: Record<string, Draft>;
  /** By the id of their document. */
  answers: Record<string, Answers>;
  look: Look;
  dir: Direction;
}

export const emptyWorkspace: Workspace = {
  current: examples[0].id,
  drafts: {},
  answers: {},
  look: 'stylesheet',
  dir: 'ltr',
};

export function currentDoc({ current, drafts }: Workspace): Doc {
  if (Object.hasOwn(drafts, current)) return { id: current, ...drafts[current]! };
  const { id, title, text } = findExample(current) ?? examples[0];
  return { id, title, text };
}

export function editText(workspace: Workspace, text: string): Workspace {
  const { id, title } = currentDoc(workspace);
  const drafts = without(workspace.drafts, id);
  const isAsShipped = text === findExample(id)?.text;
  return { ...workspace, drafts: isAsShipped ? drafts : { ...workspace.drafts, [id]: { title, text } } };
}

/** Opens a text beside the others, so that no file or link replaces what was typed. */
export function openDraft(workspace: Workspace, { title, text }: Draft): Workspace {
  const drafts = Object.entries(workspace.drafts);
  const same = drafts.find(([, draft]) => draft.text === text);
  if (same) return { ...workspace, current: same[0] };

  const id = firstFree((count) => `draft-${count}`, Object.keys(workspace.drafts));
  const titles = drafts.map(([, draft]) => draft.title);
  const draft = { title: firstFree((count) => (count > 1 ? `${title} ${count}` : title), titles), text };
  return { ...workspace, current: id, drafts: { ...workspace.drafts, [id]: draft } };
}

/** Deletes the open draft, or gives an example its own text back. */
export function discardDraft(workspace: Workspace): Workspace {
  const { id } = currentDoc(workspace);
  const discarded = { ...workspace, drafts: without(workspace.drafts, id), answers: without(workspace.answers, id) };
  return { ...discarded, current: currentDoc(discarded).id };
}

export function setAnswers(workspace: Workspace, id: string, answers: Answers): Workspace {
  return { ...workspace, answers: { ...workspace.answers, [id]: answers } };
}

function firstFree(name: (count: number) => string, taken: string[]): string {
  let count = 1;
  while (taken.includes(name(count))) count++;
  return name(count);
}

function without<T>(map: Record<string, T>, id: string): Record<string, T> {
  return Object.fromEntries(Object.entries(map).filter(([key]) => key !== id));
}
