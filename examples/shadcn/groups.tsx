import type { ReplacedDetailsProps, ReplacedTabsProps, TableProps } from '@render-array/react';
import { Collapsible, Tabs as RadixTabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { SelectAll } from './boxes';
import { cn, STATES, UNSTYLED } from './cn';
import { Icon } from './icons';

// What is closed stays mounted, so that a half-typed date or a chosen file is still there when it opens.

/** `details`. */
export function Details(props: ReplacedDetailsProps) {
  const { attributes, title, open, setOpen, isPane, errors, description } = props;
  const content = (
    <>
      {errors && (
        <div {...props.errorAttributes} className="text-sm text-destructive">
          {errors}
        </div>
      )}
      {description && (
        <div {...props.descriptionAttributes} className="text-sm text-muted-foreground">
          {description}
        </div>
      )}
      {props.children}
      {props.value}
    </>
  );
  if (isPane) return <div id={attributes?.id}>{content}</div>;
  return (
    <Collapsible.Root
      id={attributes?.id}
      open={open}
      onOpenChange={setOpen}
      className={cn('my-4 rounded-lg border border-border', attributes?.className)}
    >
      <Collapsible.Trigger
        {...UNSTYLED}
        className={cn(
          'flex w-full items-center justify-between rounded-lg px-4 py-3 text-start text-sm font-medium hover:underline',
          STATES,
        )}
      >
        <span>{title}</span>
        <Icon name="down" className={cn('text-muted-foreground transition-transform', open && 'rotate-180')} />
      </Collapsible.Trigger>
      <Collapsible.Content forceMount hidden={!open} className="flow-root px-4">
        {content}
      </Collapsible.Content>
    </Collapsible.Root>
  );
}

/** `vertical_tabs`. */
export function Tabs({ title, tabs, open, setOpen, rest }: ReplacedTabsProps) {
  if (open === undefined) return rest;
  // Radix makes ids of its values, and a key may hold anything.
  const placeOf = (key: string) => String(tabs.findIndex((tab) => tab.key === key));
  return (
    <RadixTabs.Root
      orientation="vertical"
      value={placeOf(open)}
      onValueChange={(place) => setOpen(tabs[Number(place)]?.key ?? open)}
      className="my-4 flex items-start gap-4"
    >
      <RadixTabs.List
        aria-label={title || undefined}
        className="flex max-w-2/5 flex-none flex-col rounded-lg bg-muted p-1"
      >
        {tabs.map(({ key, title, invalid }) => (
          <RadixTabs.Trigger
            {...UNSTYLED}
            key={key}
            value={placeOf(key)}
            className={cn(
              'rounded-md px-3 py-1.5 text-start text-sm font-medium',
              key === open && 'bg-background shadow-sm',
              invalid && 'underline decoration-destructive decoration-2 underline-offset-4',
              STATES,
            )}
          >
            {title}
          </RadixTabs.Trigger>
        ))}
      </RadixTabs.List>
      {tabs.map(({ key, content }) => (
        <RadixTabs.Content
          key={key}
          value={placeOf(key)}
          forceMount
          hidden={key !== open}
          className="min-w-0 flex-1 rounded-lg border border-border px-4"
        >
          {content}
        </RadixTabs.Content>
      ))}
      {rest}
    </RadixTabs.Root>
  );
}

type Row = TableProps['rows'][number];

/** `table`. */
export function Table({ attributes, caption, header, rows, footer, selectAll }: TableProps) {
  return (
    <div className="relative my-4 overflow-x-auto rounded-lg border border-border">
      <table {...attributes} {...UNSTYLED} className={cn('w-full caption-bottom text-sm', attributes?.className)}>
        {caption && (
          <caption {...UNSTYLED} className="py-2 text-muted-foreground">
            {caption}
          </caption>
        )}
        {header.length > 0 && (
          <thead className="border-b border-border">
            <tr>{header.map((cell, index) => renderCell(cell, index, selectAll && index === 0 && <SelectAll />))}</tr>
          </thead>
        )}
        {rows.length > 0 && <tbody className="divide-y divide-border">{rows.map(renderRow)}</tbody>}
        {footer.length > 0 && <tfoot className="border-t border-border bg-muted/50">{footer.map(renderRow)}</tfoot>}
      </table>
    </div>
  );
}

function renderRow({ key, attributes, cells }: Row) {
  return (
    <tr key={key} {...attributes} className={cn('hover:bg-muted/50', attributes.className)}>
      {cells.map((cell, index) => renderCell(cell, index))}
    </tr>
  );
}

function renderCell({ tag: Tag, attributes, content }: Row['cells'][number], index: number, instead?: ReactNode) {
  const className = cn('px-3 py-2 text-start [&.select-all]:w-0', Tag === 'th' && 'font-medium', attributes.className);
  return (
    <Tag key={index} {...attributes} {...UNSTYLED} className={className}>
      {instead || content}
    </Tag>
  );
}
