import { useRef } from 'react';
import icon from '../icon.svg';
import { writeLink } from '../workspace/link';
import type { Update } from '../workspace/useWorkspace';
import { LIVE, openDraft, type Workspace } from '../workspace/Workspace';
import { copyText } from '../controls/copyText';
import { DocPicker } from './DocPicker';

interface HeaderProps {
  workspace: Workspace;
  update: Update;
  onFile: (file: File) => void;
  notify: (text: string) => void;
}

export function Header({ workspace, update, onFile, notify }: HeaderProps) {
  const fileInput = useRef<HTMLInputElement>(null);
  const isLive = workspace.current === LIVE;
  const open = (current: string) => update((old) => ({ ...old, current }));

  async function share() {
    if (isLive) return notify('The live site is on this machine alone, so it has no link.');
    try {
      history.replaceState(null, '', writeLink(workspace));
      const isCopied = await copyText(location.href);
      notify(
        isCopied ? 'Link copied. It holds the source, its overrides and the look.' : 'The link is in the address bar.',
      );
    } catch (error) {
      notify((error as Error).message);
    }
  }

  return (
    <header className="header" aria-label="Playground">
      <h1>
        <img src={icon} alt="" width={28} height={28} /> Render Array
      </h1>
      <p className="tagline">Drupal forms, working in React</p>
      <a className="manual" href="manual/index.html" target="_blank">
        Manual
      </a>
      <DocPicker workspace={workspace} onPick={open} />
      <div className="actions">
        <button className="wide" aria-pressed={isLive} onClick={() => open(LIVE)}>
          Live Drupal
        </button>
        <button onClick={() => update((old) => openDraft(old, { title: 'Untitled', text: '' }))}>New</button>
        <button onClick={() => fileInput.current!.click()}>Open</button>
        <button className="primary" onClick={share}>
          Share
        </button>
      </div>
      <input
        ref={fileInput}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // So that the same file can be chosen again.
          target.value = '';
        }}
      />
    </header>
  );
}
