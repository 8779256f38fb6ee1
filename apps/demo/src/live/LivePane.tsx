import type { LiveSite } from './useLiveSite';

const PLACES = {
  '/user/login': 'Log in',
  '/node/add/article': 'Write an article',
  '/admin/content': 'Content',
  '/admin/people/permissions': 'Permissions',
  '/': 'Front page',
};

/** Stands in for the editor while the source is the live site. */
export function LivePane({ site, path, onGo }: { site: LiveSite; path: string; onGo: (path: string) => void }) {
  function go(formData: FormData) {
    const typed = String(formData.get('path')).trim();
    onGo(/^(?:\/|https?:)/.test(typed) ? typed : `/${typed}`);
  }

  return (
    <section className="pane source" aria-labelledby="source-title">
      <div className="toolbar">
        <h2 id="source-title">Live Drupal</h2>
      </div>
      <div className="live">
        <div role="status">
          {site.state === 'starting' && <p>Drupal is being installed. The first start takes a minute or so.</p>}
          {site.state === 'failed' && <p className="reason">{site.reason}</p>}
        </div>
        {site.state === 'ready' && (
          <>
            <form action={go}>
              <label htmlFor="live-path">Path</label>
              <input
                key={path}
                id="live-path"
                name="path"
                defaultValue={path}
                spellCheck={false}
                autoCapitalize="off"
              />
              <button className="primary">Go</button>
            </form>
            <p>
              This is a throwaway site on your machine, shown by <code>&lt;DrupalPage&gt;</code>. Log in as{' '}
              <code>admin</code> with the password <code>admin</code>. The site is deleted when you stop the server.
            </p>
            <div role="group" aria-label="Places to try" className="places">
              {Object.entries(PLACES).map(([place, title]) => (
                <button key={place} onClick={() => onGo(place)}>
                  {title}
                </button>
              ))}
            </div>
            <p className="muted">Overrides do not run here, so that code from a link can never reach the site.</p>
          </>
        )}
      </div>
    </section>
  );
}
