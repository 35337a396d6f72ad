function hash(text: string): string {
  let value = 5381
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    // White space and a byte order mark vary with the editor that saved the file.
    if (code > 32 && code !== 0xfeff) value = (Math.imul(value, 33) ^ code) >>> 0
  }
  return value.toString(36)
}

/** Names for generated variables, and ids for places in the source. */
export class Names {
  private readonly locals = new Map<string, string>()
  private fileId: string | undefined
  private ids = 0
  private keys = 0
  private readonly places = new Map<string, number>()

  constructor(
    /** Gives a name like the hint that the file does not use. */
    private readonly uniqueName: (hint: string) => string,
    /** The file's text. Its path would differ between a server and a client. */
    private readonly text: string,
    /** The file's path, under hot reload. */
    private readonly hotPath: string | undefined,
  ) {}

  /** One hint and variant always give the same name, so a file of many functions needs only a few. */
  local(hint: string, variant: string | number = ''): string {
    const key = `${hint} ${variant}`
    let name = this.locals.get(key)
    if (!name) this.locals.set(key, (name = this.uniqueName(hint)))
    return name
  }

  /** One component can render JSX from several files, so the id tells the file too. */
  nextId(): string {
    return this.idFor(this.ids++)
  }

  private idFor(count: number): string {
    return `_${(this.fileId ??= hash(this.text))}_${count}_`
  }

  isFileId(text: string): boolean {
    return !!this.fileId && text.startsWith(`_${this.fileId}_`)
  }

  /** An id that Vue matches elements by. Under hot reload it outlasts edits, as long as `place` gives the same. */
  nextKey(place: () => string): string {
    // Keys are counted by themselves, so that `optimize` changes none.
    if (this.hotPath === undefined) return this.idFor(this.keys++)
    const id = hash(this.hotPath + place())
    const count = this.places.get(id) ?? 0
    this.places.set(id, count + 1)
    return `_${id}_${count}_`
  }
}
