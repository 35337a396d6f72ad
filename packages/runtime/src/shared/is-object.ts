/** Whether a value is anything but a primitive. A function counts. */
export const isObject = (value: unknown): value is Record<string, unknown> => Object(value) === value
