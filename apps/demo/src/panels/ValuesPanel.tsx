import { Editor } from '../editor/Editor';
import type { Report } from '../messages';

export function ValuesPanel({ form, submitted }: Pick<Report, 'form' | 'submitted'>) {
  if (!form && !submitted) return <p className="empty">This array has no form.</p>;
  const parts = Object.entries({ Values: form?.values, Errors: form?.errors, Submitted: submitted });
  const shown = parts.filter(([title, part]) => part && (title === 'Values' || Object.keys(part).length > 0));
  return (
    <div className="columns">
      {shown.map(([title, part]) => (
        <div key={title} className="column">
          <h3>{title}</h3>
          <Editor label={title} language="JSON" text={JSON.stringify(part, null, 2)} />
        </div>
      ))}
    </div>
  );
}
