import type { ReactNode } from 'react';
import type { Attributes } from '../theme/Attributes';
import type { HookProps } from '../theme/props';

export interface ListItem {
  key: string;
  content: ReactNode;
  attributes: Attributes;
}

export interface ItemListProps extends HookProps {
  attributes?: Attributes & { type?: '1' | 'A' | 'a' | 'I' | 'i' };
  items: ListItem[];
  title?: ReactNode;
  empty?: ReactNode;
  listType: 'ul' | 'ol';
}

/** Theme hook `item_list`. */
export function ItemList({ attributes, items, title, empty, listType: List }: ItemListProps) {
  if (items.length === 0 && !empty) return null;
  return (
    <>
      {title && <h3>{title}</h3>}
      {empty ?? (
        <List {...attributes}>
          {items.map((item) => (
            <li key={item.key} {...item.attributes}>
              {item.content}
            </li>
          ))}
        </List>
      )}
    </>
  );
}
