import { Editor } from '../editor/Editor';
import type { Report } from '../frame/messages';

export function ValuesPanel({ form, submitted, isLive }: Pick<Report, 'form' | 'submitted'> & { isLive: boolean }) {
  if (!form && !submitted)
    return (
      <p className="empty">{isLive ? 'Edit a field to see the values of its form.' : 'This array has no form.'}</p>
    );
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
