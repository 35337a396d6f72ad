export const FAILED = 1
export const WRONG_CALL = 2
