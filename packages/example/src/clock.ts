/** The time, as a bean, so that a test can put another in its place. */
export class Clock {
  now(): Date {
    return new Date();
  }
}
