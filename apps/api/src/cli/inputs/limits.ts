/** The command's own limits on a book. Those on its files are `FILE_LIMITS`, in `kopeck/files`. */
export const BOOK_LIMITS = {
  rows: 3_000_000,
  codes: 200_000,
  positionDays: 3_000_000,
  valuations: 500_000,
};

/** For `decode`. */
export const MAX_CODES = 200_000;
export const MAX_CODES_BYTES = 16 * 2 ** 20;
