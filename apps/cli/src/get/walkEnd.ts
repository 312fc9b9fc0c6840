import type { Page, PathOptions } from "@tidegate/http-client/Client"

/** An empty page ends a walk. That is a doubt only where the pages before it gave no sign of an end. */
export class WalkEnd {
  private readonly path: string
  private pagesLeft: number
  private rows = 0
  private largest = 0
  private promisesMore = false

  constructor(path: string, { start = 1, end = Number.POSITIVE_INFINITY }: PathOptions) {
    this.path = path
    this.pagesLeft = end - start + 1
  }

  note({ items, badRows, overlap, isLast, next, total }: Page<unknown, unknown>): void {
    const size = items.length + badRows.length + overlap
    this.pagesLeft--
    if (size === 0) return
    this.rows += size
    const isFull = this.largest === 0 ? this.isPageSize(size) : size >= this.largest
    this.largest = Math.max(this.largest, size)
    this.promisesMore = !isLast && (Boolean(next) || (isFull && this.rows !== total))
  }

  mayBeEarly(): boolean {
    return this.promisesMore && this.pagesLeft > 0
  }

  /** A first page has no other to be measured by. Providers' own sizes are round numbers. */
  private isPageSize(size: number): boolean {
    return size % 10 === 0 || new RegExp(`=${size}(&|$)`).test(this.path)
  }
}
