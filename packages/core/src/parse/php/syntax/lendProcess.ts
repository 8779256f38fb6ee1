const isLent = !('process' in globalThis);
if (isLent) Object.defineProperty(globalThis, 'process', { value: {}, configurable: true });

/** Removes the stand-in for Node's `process` that importing this module puts up where there is none. */
export function takeBackProcess(): void {
  if (isLent) Reflect.deleteProperty(globalThis, 'process');
}
