import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Frame, type FrameProps } from './Frame';
import { keepLinksHere } from './keepLinksHere';
import styles from './result.css?inline';

/** Fills the result's frame. Only the sandboxed one is given a way to run overrides. */
export function startFrame(runOverrides?: FrameProps['runOverrides']): void {
  keepLinksHere();
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <style>{styles}</style>
      <Frame runOverrides={runOverrides} />
    </StrictMode>,
  );
}
