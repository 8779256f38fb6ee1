export interface WebformPlaceholderProps {
  /** The element's path. */
  title: string;
  advice: string;
}

/** Theme hook `webform_placeholder`: in development, it stands where an element cannot be rendered. */
export function Placeholder({ title, advice }: WebformPlaceholderProps) {
  return (
    <div className="webform-placeholder" role="note" lang="en" dir="ltr">
      <code>{title}</code> {advice}
    </div>
  );
}
