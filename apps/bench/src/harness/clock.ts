/** Sets this process's clock ahead. */
export const shiftClock = (millis: number): void => {
  const now = Date.now
  Date.now = () => now() + millis
}
