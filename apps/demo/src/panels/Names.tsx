/** The `dd` of a list of machine names, with one of them marked if it is the `winner`. */
export function Names({ names, winner }: { names: readonly string[]; winner?: string }) {
  return (
    <dd className="names">
      {names.length === 0 && <span className="muted">None</span>}
      {names.map((name, index) => (
        <code key={index}>{name === winner ? <mark>✓ {name}</mark> : name}</code>
      ))}
    </dd>
  );
}
