export type Handler = (...args: never[]) => unknown

/** Calls what Vue accepts as a listener: a function, a list of them, or nothing. */
export function invoke(handler: unknown, args: ArrayLike<unknown>, receiver?: unknown): unknown {
  if (Array.isArray(handler)) return handler.map((one) => invoke(one, args, receiver))
  return handler ? (handler as Handler).apply(receiver, args as never[]) : undefined
}
