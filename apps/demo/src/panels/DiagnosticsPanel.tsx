import type { Diagnostic } from '@render-array/core';
import type { Skip } from '@render-array/core/parse';

export interface Findings {
  /** What keeps the result from matching the source. */
  errors: string[];
  skips: Skip[];
  /** Missing until the result has been rendered. */
  diagnostics?: Diagnostic[];
}

export function countFindings({ errors, skips, diagnostics = [] }: Findings): number {
  return errors.length + skips.length + diagnostics.length;
}

export function DiagnosticsPanel({ onGoTo, ...findings }: Findings & { onGoTo: (skip: Skip) => void }) {
  const { errors, skips, diagnostics } = findings;
  if (countFindings(findings) === 0) {
    return (
      <p className="empty">{diagnostics ? 'Nothing is wrong with this array.' : 'There is no result to check yet.'}</p>
    );
  }
  return (
    <ul className="diagnostics">
      {errors.map((error, index) => (
        <li key={index} className="error">
          {error}
        </li>
      ))}
      {diagnostics?.map(({ path, message }) => (
        <li key={path + message}>
          <code>{path || 'the root'}</code> {message}
        </li>
      ))}
      {skips.map((skip, index) => (
        <li key={index}>
          <button className="link" onClick={() => onGoTo(skip)}>
            Line {skip.line}
          </button>{' '}
          <code>{skip.code}</code> {skip.reason}
        </li>
      ))}
    </ul>
  );
}
