/** The arguments are at fault, and no file has been read. */
export class WrongCall extends Error {}
