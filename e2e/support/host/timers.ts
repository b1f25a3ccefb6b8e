// Counts the page's pending timers, so that a test can wait until the editor has done all that it put off.

/** The delay of each timer that has yet to run, by its id. */
export const pendingTimers = new Map()

const { setTimeout: start, clearTimeout: stop } = window

window.setTimeout = (run, delay = 0, ...values) => {
  if (typeof run !== 'function') return start(run, delay, ...values)
  const timer = start(() => {
    pendingTimers.delete(timer)
    run(...values)
  }, delay)
  pendingTimers.set(timer, delay)
  return timer
}

window.clearTimeout = (timer) => {
  pendingTimers.delete(timer)
  stop(timer)
}
