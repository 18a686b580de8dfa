const MAX_PAGE_SIZE = 500;

export function pageSize(maxResults: number): number {
  return maxResults > 0 ? Math.min(maxResults, MAX_PAGE_SIZE) : MAX_PAGE_SIZE;
}
