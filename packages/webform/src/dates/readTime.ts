/** `9:30`, `09:30:15` or `5 pm` as `HH:MM:SS`. */
export function readTime(text: string): string | undefined {
  const match = /^(\d{1,2})(?::([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?)? ?(?:([ap])\.?m\.?)?$/i.exec(text.trim());
  if (!match) return undefined;
  const [, hour, minutes, seconds = '00', half] = match;
  if (half ? Number(hour) > 12 : Number(hour) > 23 || minutes === undefined) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return `${String(hours).padStart(2, '0')}:${minutes ?? '00'}:${seconds}`;
}
