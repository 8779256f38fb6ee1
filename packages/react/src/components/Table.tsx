import type { ReactNode } from 'react';
import type { Attributes } from '../theme/Attributes';
import type { HookProps } from '../theme/props';
import { useModule } from '../widgets/useModule';
import { useWidget } from '../widgets/useWidget';

interface Cell {
  tag: 'td' | 'th';
  attributes: Attributes;
  content: ReactNode;
}

interface Row {
  key: string;
  attributes: Attributes;
  cells: Cell[];
}

export interface TableProps extends HookProps {
  caption?: ReactNode;
  colgroups: { attributes: Attributes; cols: { attributes: Attributes }[] }[];
  header: Cell[];
  rows: Row[];
  footer: Row[];
  /** Whether the first header cell should hold a box that ticks every row. */
  selectAll?: boolean;
}

const load = () => import('../widgets/SelectAll');

/** Theme hook `table`. */
export function Table({ attributes, caption, colgroups, header, rows, footer, selectAll }: TableProps) {
  const widget = useWidget();
  const SelectAll = useModule(load, !!(selectAll && widget))?.SelectAll;
  const headings = SelectAll && header[0] ? header.with(0, { ...header[0], content: <SelectAll /> }) : header;
  return (
    <table {...attributes}>
      {caption && <caption>{caption}</caption>}
      {colgroups.map((group, index) => (
        <colgroup key={index} {...group.attributes}>
          {group.cols.map((col, at) => (
            <col key={at} {...col.attributes} />
          ))}
        </colgroup>
      ))}
      {header.length > 0 && (
        <thead>
          <tr>{headings.map(renderCell)}</tr>
        </thead>
      )}
      {rows.length > 0 && <tbody>{rows.map(renderRow)}</tbody>}
      {footer.length > 0 && <tfoot>{footer.map(renderRow)}</tfoot>}
    </table>
  );
}

function renderRow({ key, attributes, cells }: Row) {
  return (
    <tr key={key} {...attributes}>
      {cells.map(renderCell)}
    </tr>
  );
}

function renderCell({ tag: Tag, attributes, content }: Cell, index: number) {
  return (
    <Tag key={index} {...attributes}>
      {content}
    </Tag>
  );
}
