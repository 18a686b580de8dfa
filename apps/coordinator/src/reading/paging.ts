const MAX_PAGE_SIZE = 500;
/** Records can be large, and a page must stay well under the 32 MiB that clients take. */
const MAX_PAGE_BYTES = 4 * 1024 * 1024;

/** The room left on a page of results. */
export class PageRoom {
  private results: number;
  private bytes = MAX_PAGE_BYTES;

  constructor(maxResults: number) {
    this.results = maxResults > 0 ? Math.min(maxResults, MAX_PAGE_SIZE) : MAX_PAGE_SIZE;
  }

  get isFull(): boolean {
    return this.results <= 0 || this.bytes <= 0;
  }

  use(encoded: Uint8Array): void {
    this.results--;
    this.bytes -= encoded.length;
  }
}
