/** Storage may be blocked or full, and the history throttled. Each caller has a way on without them. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
