/** One holder's part of a quota. */
export interface Share {
  /** Takes that many more bytes, unless there is no room for them. */
  grow(bytes: number): boolean;
  release(): void;
}

/** Bytes that requests hold in common. A holder who is alone is never refused. */
export class Quota {
  held = 0;

  constructor(private readonly limit: number) {}

  share(): Share {
    let own = 0;
    return {
      grow: (bytes) => {
        if (this.held !== own && this.held + bytes > this.limit) return false;
        own += bytes;
        this.held += bytes;
        return true;
      },
      release: () => {
        this.held -= own;
        own = 0;
      },
    };
  }
}
