import {
  Checkbox,
  Table as MuiTable,
  Paper,
  TableBody,
  TableCell,
  TableContainer,
  TableFooter,
  TableHead,
  TableRow,
} from '@mui/material';
import { useSelectAll, type TableProps } from '@render-array/react';
import type { ReactNode } from 'react';
import { UNSTYLED } from '../shared/unstyled';

type Row = TableProps['rows'][number];

/** `table`. */
export function Table({ attributes, caption, header, rows, footer, selectAll }: TableProps) {
  const { size: _size, color: _color, ...rest } = attributes ?? {};
  return (
    <TableContainer component={Paper} variant="outlined" sx={{ my: 2 }}>
      <MuiTable {...rest} {...UNSTYLED}>
        {caption && <caption>{caption}</caption>}
        {header.length > 0 && (
          <TableHead>
            <TableRow>
              {header.map((cell, index) => renderCell(cell, index, selectAll && index === 0 && <SelectAll />))}
            </TableRow>
          </TableHead>
        )}
        {rows.length > 0 && <TableBody sx={{ '& > :last-child > *': { border: 0 } }}>{rows.map(renderRow)}</TableBody>}
        {footer.length > 0 && <TableFooter>{footer.map(renderRow)}</TableFooter>}
      </MuiTable>
    </TableContainer>
  );
}

/** `select_all`. */
export function SelectAll({ names }: { names?: readonly string[] }) {
  const box = useSelectAll(names);
  if (!box) return null;
  const input = { 'aria-label': box.label, ...UNSTYLED };
  const { checked, indeterminate, disabled, toggle } = box;
  return <Checkbox {...{ checked, indeterminate, disabled }} onChange={toggle} sx={{ p: 0.5 }} slotProps={{ input }} />;
}

function renderRow({ key, attributes, cells }: Row) {
  return (
    <TableRow key={key} {...attributes}>
      {cells.map((cell, index) => renderCell(cell, index))}
    </TableRow>
  );
}

function renderCell({ tag, attributes, content }: Row['cells'][number], index: number, instead?: ReactNode) {
  const { size: _size, ...rest } = attributes;
  return (
    <TableCell key={index} component={tag} {...rest} {...UNSTYLED} sx={{ py: 1, '&.select-all': { width: 0 } }}>
      {instead || content}
    </TableCell>
  );
}
