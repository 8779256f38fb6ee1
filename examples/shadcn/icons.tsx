import { cn } from './cn';

const PATHS = {
  check: 'm5 12 5 5 9-10',
  dash: 'M6 12h12',
  down: 'm7 10 5 5 5-5',
  close: 'm6 6 12 12M18 6 6 18',
  spinner: 'M12 4a8 8 0 1 1-8 8',
};

export function Icon({ name, className }: { name: keyof typeof PATHS; className?: string }) {
  return (
    <svg viewBox="0 0 24 24" aria-hidden className={cn('size-4 shrink-0 fill-none stroke-current stroke-2', className)}>
      <path d={PATHS[name]} strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}
