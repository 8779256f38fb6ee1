import { examples, findExample } from '../examples/examples';
import { currentDoc, LIVE, type Workspace } from '../workspace/Workspace';

export function DocPicker({ workspace, onPick }: { workspace: Workspace; onPick: (id: string) => void }) {
  const own = Object.entries(workspace.drafts).filter(([id]) => !findExample(id));
  return (
    <select aria-label="Example" value={currentDoc(workspace).id} onChange={({ target }) => onPick(target.value)}>
      <option value={LIVE}>Live Drupal</option>
      <optgroup label="Examples">
        {examples.map(({ id, title }) => (
          <option key={id} value={id}>
            {id in workspace.drafts ? `${title} (edited)` : title}
          </option>
        ))}
      </optgroup>
      {own.length > 0 && (
        <optgroup label="Yours">
          {own.map(([id, { title }]) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </optgroup>
      )}
    </select>
  );
}
