import { copyText } from '../controls/copyText';
import { Editor } from '../editor/Editor';
import type { ThemeFacts } from '../frame/messages';
import { Names } from './Names';
import { startingOverride } from './startingOverride';

interface InspectorPanelProps {
  /** Innermost first. */
  chain: ThemeFacts[];
  depth: number;
  onDepth: (depth: number) => void;
  /** Puts an override into the open document. The live site takes none. */
  onTry?: (override: string) => void;
  notify: (text: string) => void;
}

export function InspectorPanel({ chain, depth, onDepth, onTry, notify }: InspectorPanelProps) {
  const facts = chain[depth];
  if (!facts) return <p className="empty">Point at a part of the result. Click it or tab to it to keep it here.</p>;
  const override = startingOverride(facts);
  const copy = async () => notify((await copyText(override)) ? 'Override copied.' : 'Select the code to copy it.');
  const trail = chain.map(({ hook }, at) => (
    <button key={at} className="quiet" aria-pressed={at === depth} onClick={() => onDepth(at)}>
      {hook}
    </button>
  ));

  return (
    <div className="columns">
      <div className="column padded">
        <div role="group" aria-label="Hooks around this part" className="trail">
          {trail.reverse()}
        </div>
        <dl className="facts">
          <dt>Element</dt>
          <Names names={[facts.path || 'the root']} />
          <dt>Hook</dt>
          <Names names={[facts.hook]} />
          <dt>Tried</dt>
          <Names names={[...facts.suggestions, facts.hook]} winner={facts.winner} />
          <dt>Component</dt>
          <Names names={[`<${facts.component}>`]} />
          <dt>Wrappers</dt>
          <Names names={facts.wrappers} />
        </dl>
        <h3>Props</h3>
        <ul className="props">
          {Object.entries(facts.props).map(([name, value]) => (
            <li key={name}>
              <code>
                <b>{name}</b>: {value}
              </code>
            </li>
          ))}
        </ul>
      </div>
      <div className="column">
        <div className="column-head">
          <h3>A starting override</h3>
          {onTry && (
            <button className="quiet" onClick={() => onTry(override)}>
              Try it
            </button>
          )}
          <button className="quiet" onClick={copy}>
            Copy
          </button>
        </div>
        <Editor label="Starting override" language="TypeScript" text={override} />
      </div>
    </div>
  );
}
