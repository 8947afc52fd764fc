/** How the workspace differs from a release. */
export interface Changes {
  /** A sentence for each promise that is broken. */
  readonly breaks: readonly string[];
  /** The names that the release does not have. */
  readonly added: readonly string[];
}
