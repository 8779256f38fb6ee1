import { emptyWorkspace, LOOKS, type Answers, type Draft, type Workspace } from './Workspace';

/** The version is in the key, so that one playground never overwrites what another version saved. */
export const STORAGE_KEY = 'render-array-playground:1';

/** Reads a saved workspace. What is damaged is left out, and the rest is kept. */
export function readWorkspace(json: string | null): Workspace {
  const saved = parseMap(json);
  return {
    current: typeof saved.current === 'string' ? saved.current : emptyWorkspace.current,
    drafts: keep(saved.drafts, isDraft),
    answers: keep<Answers>(saved.answers, isMap),
    look: LOOKS.find((look) => look === saved.look) ?? emptyWorkspace.look,
    dir: saved.dir === 'rtl' ? 'rtl' : 'ltr',
    path: typeof saved.path === 'string' ? saved.path : emptyWorkspace.path,
    width: isShare(saved.width) ? saved.width : emptyWorkspace.width,
    height: isShare(saved.height) ? saved.height : emptyWorkspace.height,
  };
}

export function loadWorkspace(): Workspace {
  try {
    return readWorkspace(localStorage.getItem(STORAGE_KEY));
  } catch {
    // A browser that blocks storage throws on any use of it.
    return emptyWorkspace;
  }
}

/** Gives whether it was saved: storage may be full or blocked. */
export function saveWorkspace(workspace: Workspace): boolean {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(workspace));
    return true;
  } catch {
    return false;
  }
}

function parseMap(json: string | null): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(json ?? '');
    return isMap(value) ? value : {};
  } catch {
    return {};
  }
}

function keep<T>(map: unknown, isValid: (value: unknown) => value is T): Record<string, T> {
  const entries = Object.entries(isMap(map) ? map : {});
  return Object.fromEntries(entries.filter((entry): entry is [string, T] => isValid(entry[1])));
}

function isDraft(value: unknown): value is Draft {
  return isMap(value) && [value.title, value.text, value.overrides ?? ''].every((part) => typeof part === 'string');
}

function isShare(value: unknown): value is number {
  return typeof value === 'number' && value > 0 && value < 100;
}

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
