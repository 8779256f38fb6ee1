/** Theme hook `webform_placeholder`: in development, it stands where an element cannot be rendered. */
export function Placeholder({ title, advice }: { title: string; advice: string }) {
  return (
    <div className="webform-placeholder" role="note" lang="en" dir="ltr">
      <code>{title}</code> {advice}
    </div>
  );
}
