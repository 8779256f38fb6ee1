import type { ReactNode } from 'react';

interface DisclosureProps {
  title: string;
  content: ReactNode;
}

/** Theme hook `webform_element_help`. */
export function Help(props: DisclosureProps) {
  return <Disclosure {...props} className="webform-element-help" />;
}

/** Theme hook `webform_element_more`. */
export function More(props: DisclosureProps) {
  return <Disclosure {...props} className="webform-element-more" />;
}

function Disclosure({ title, content, className }: DisclosureProps & { className: string }) {
  return (
    <details className={className}>
      <summary>{title}</summary>
      <div>{content}</div>
    </details>
  );
}
