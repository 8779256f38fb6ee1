import { hasClass, type PageNode } from '../model/PageNode';
import { toData, toText, type Data } from '../model/read';

export function isDraggable(row: PageNode, table: PageNode, settings: Data): boolean {
  return hasClass(row, 'draggable') && !!toData(settings.tableDrag)[toText(table.attributes.id)];
}
