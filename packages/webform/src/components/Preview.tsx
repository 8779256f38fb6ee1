import { useRenderContext } from '@render-array/react';
import type { ReactNode } from 'react';

export interface WebformPreviewProps {
  title: string;
  message: ReactNode;
  /** One for each page. Each answer is plain text, a line for each of its items. */
  sections: {
    key: string;
    title?: string;
    onEdit?: () => void;
    items: { key: string; title: string; lines: string[] }[];
  }[];
}

/** Theme hook `webform_preview`. */
export function Preview({ title, message, sections }: WebformPreviewProps) {
  const { t } = useRenderContext();
  return (
    <div className="webform-preview" data-webform-key="webform_preview" role="group" aria-label={title} tabIndex={-1}>
      <div className="webform-message" data-ra-type="info">
        <div>{message}</div>
      </div>
      {sections.map(({ key, title, onEdit, items }) => (
        <section key={key}>
          {title && <h2>{title}</h2>}
          <dl>
            {items.map((item) => (
              <div key={item.key}>
                <dt>{item.title}</dt>
                <dd>
                  <bdi>{item.lines.join('\n') || '—'}</bdi>
                </dd>
              </div>
            ))}
          </dl>
          {onEdit && (
            <button type="button" className="button" onClick={onEdit}>
              {t('webform_edit', 'Change “@title”', { title: title ?? '' })}
            </button>
          )}
        </section>
      ))}
    </div>
  );
}
