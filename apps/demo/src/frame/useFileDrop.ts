import { useEffect, useEffectEvent } from 'react';

/** Takes a file that is dropped anywhere in this window, except on a form's own file input. */
export function useFileDrop(onFile: (file: File) => void): void {
  const onDrag = useEffectEvent((event: DragEvent) => {
    const isOnFileInput = event.target instanceof HTMLInputElement && event.target.type === 'file';
    if (isOnFileInput || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    // The editor would insert the file at the pointer.
    event.stopPropagation();
    const [file] = event.dataTransfer.files;
    if (event.type === 'drop' && file) onFile(file);
  });

  useEffect(() => {
    const controller = new AbortController();
    const options = { capture: true, signal: controller.signal };
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, (event) => onDrag(event), options);
    return () => controller.abort();
  }, []);
}
