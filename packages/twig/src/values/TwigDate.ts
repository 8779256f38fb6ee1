/** A date that a template has made. It keeps the offset that it was written with, since days begin by that. */
export class TwigDate extends Date {
  constructor(
    time: number,
    /** Milliseconds ahead of UTC. */
    readonly offset = 0,
  ) {
    super(time);
  }
}
