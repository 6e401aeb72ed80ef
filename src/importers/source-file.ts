export interface SourceFile {
  path: string;
  bytes: Uint8Array;
  /** Found in a folder, not picked, so it may be a by-product. By default, whether `path` has a slash. */
  inFolder?: boolean;
  /** Where a page was downloaded from. */
  url?: string;
  /** The encoding that its server declared. */
  charset?: string;
}
