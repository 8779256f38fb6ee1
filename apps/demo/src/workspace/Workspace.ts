import { examples, findExample } from '../examples/examples';

export const LOOKS = ['bare', 'stylesheet', 'bootstrap', 'mui', 'shadcn'] as const;
export type Look = (typeof LOOKS)[number];
export type Direction = 'ltr' | 'rtl';

/** The id under which the live site is open. No link can name it. */
export const LIVE = 'live';

/** What was typed into the rendered form, by control name. */
export type Answers = Record<string, unknown>;

export interface Draft {
  title: string;
  text: string;
  /** A module of TSX that exports a theme. */
  overrides?: string;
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
  /** The page of the live site. */
  path: string;
  /** The source pane's share of the window, in percent. */
  width: number;
  height: number;
}

export const emptyWorkspace: Workspace = {
  current: examples[0].id,
  drafts: {},
  answers: {},
  look: 'stylesheet',
  dir: 'ltr',
  path: '/user/login',
  width: 50,
  height: 60,
};

export function currentDoc({ current, drafts }: Workspace): Doc {
  if (current === LIVE) return { id: LIVE, title: 'Live Drupal', text: '' };
  if (Object.hasOwn(drafts, current)) return { ...drafts[current]!, id: current };
  const example = findExample(current) ?? examples[0];
  return { id: example.id, ...toDraft(example) };
}

export function editDoc(workspace: Workspace, changes: Partial<Draft>): Workspace {
  const doc = currentDoc(workspace);
  const draft = toDraft({ ...doc, ...changes });
  const drafts = isSame(draft, findExample(doc.id))
    ? without(workspace.drafts, doc.id)
    : { ...workspace.drafts, [doc.id]: draft };
  return { ...workspace, drafts };
}

/** Opens a text beside the others, so that no file or link replaces what was typed. */
export function openDraft(workspace: Workspace, given: Draft): Workspace {
  const drafts = Object.entries(workspace.drafts);
  const same = drafts.find(([, draft]) => isSame(given, draft));
  if (same) return { ...workspace, current: same[0] };

  const id = firstFree((count) => `draft-${count}`, Object.keys(workspace.drafts));
  const titles = drafts.map(([, draft]) => draft.title);
  const title = firstFree((count) => (count > 1 ? `${given.title} ${count}` : given.title), titles);
  return { ...workspace, current: id, drafts: { ...workspace.drafts, [id]: toDraft({ ...given, title }) } };
}

export function isSame(draft: Draft, other: Draft | undefined): boolean {
  return draft.text === other?.text && (draft.overrides ?? '') === (other.overrides ?? '');
}

function toDraft({ title, text, overrides }: Draft): Draft {
  return overrides ? { title, text, overrides } : { title, text };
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
