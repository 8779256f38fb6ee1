import type { ReactNode } from 'react';
import type { HookProps } from '../theme/props';

export interface StatusMessagesProps extends HookProps {
  groups: { type: string; heading: string; messages: ReactNode[] }[];
}

/** Theme hook `status_messages`. */
export function StatusMessages({ attributes, groups }: StatusMessagesProps) {
  return (
    <div data-drupal-messages="">
      {groups.map(({ type, heading, messages }) => {
        const content = (
          <>
            {heading && <h2 className="visually-hidden">{heading}</h2>}
            {messages.length > 1 ? (
              <ul>
                {messages.map((message, index) => (
                  <li key={index}>{message}</li>
                ))}
              </ul>
            ) : (
              messages[0]
            )}
          </>
        );
        return (
          <div
            key={type}
            role={type === 'error' ? 'group' : 'status'}
            aria-label={heading}
            data-ra-type={type}
            {...attributes}
          >
            {type === 'error' ? <div role="alert">{content}</div> : content}
          </div>
        );
      })}
    </div>
  );
}
