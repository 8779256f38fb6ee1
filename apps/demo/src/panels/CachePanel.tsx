import type { TreeFacts } from '../frame/messages';
import { Names } from './Names';

export function CachePanel({ metadata, hasPlaceholders, headers }: TreeFacts) {
  const { cache, attached } = metadata;
  return (
    <div className="padded">
      <dl className="facts">
        <dt>Tags</dt>
        <Names names={cache.tags} />
        <dt>Contexts</dt>
        <Names names={cache.contexts} />
        <dt>Max-age</dt>
        <dd>{cache.maxAge === -1 ? 'Permanent' : `${cache.maxAge} seconds`}</dd>
        <dt>Libraries</dt>
        <Names names={attached.library ?? []} />
        <dt>Headers</dt>
        <Names names={Object.entries(headers).map(([name, value]) => `${name}: ${value}`)} />
      </dl>
      {hasPlaceholders && <p className="muted">A lazy part is rendered later, so its metadata is not counted here.</p>}
    </div>
  );
}
