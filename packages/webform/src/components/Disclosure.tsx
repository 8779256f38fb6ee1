import type { ReactNode } from 'react';

export interface WebformDisclosureProps {
  title: string;
  content: ReactNode;
}

/** Theme hook `webform_element_help`. */
export function Help(props: WebformDisclosureProps) {
  return <Disclosure {...props} className="webform-element-help" />;
}

/** Theme hook `webform_element_more`. */
export function More(props: WebformDisclosureProps) {
  return <Disclosure {...props} className="webform-element-more" />;
}

function Disclosure({ title, content, className }: WebformDisclosureProps & { className: string }) {
  return (
    <details className={className}>
      <summary>{title}</summary>
      <div>{content}</div>
    </details>
  );
}
