import type { ThemeProps } from '@render-array/react/engine';
import { lazy, Suspense, useState } from 'react';

const RichEditor = lazy(() => import('./RichEditor'));

/** Formatted text, as its source or in a rich editor. The value changes only when it is edited, in either. */
export function FormattedText({ attributes, field }: ThemeProps<'textarea'>) {
  const [isRich, setRich] = useState(false);
  const source = <textarea {...attributes} />;
  return (
    <div>
      {isRich ? (
        <Suspense fallback={source}>
          <RichEditor id={field.id} html={field.value} onChange={field.onChange} source={source} />
        </Suspense>
      ) : (
        source
      )}
      <button type="button" className="button" disabled={field.disabled} onClick={() => setRich(!isRich)}>
        {isRich ? 'Edit the source' : 'Use the rich editor'}
      </button>
    </div>
  );
}
