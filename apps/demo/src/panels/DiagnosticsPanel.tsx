import type { Diagnostic } from '@render-array/core';

export function DiagnosticsPanel({ diagnostics }: { diagnostics: Diagnostic[] }) {
  if (diagnostics.length === 0) return <p className="empty">Nothing is wrong with this array.</p>;
  return (
    <ul className="diagnostics">
      {diagnostics.map(({ path, message }) => (
        <li key={path + message}>
          <code>{path || 'the root'}</code> {message}
        </li>
      ))}
    </ul>
  );
}
