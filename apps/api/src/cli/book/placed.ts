import { type Reading, withLocation } from 'kopeck/files';
import type { Problem, Result, Warning } from 'kopeck/outcome';

/** The options of the libs that the command gives as flags of the same name. */
const FLAG_PATHS = ['from', 'to', 'date', 'account', 'tolerance'];

/** Gives each problem and warning its file and line, or its flag. */
export function placed<T>(result: Result<T>, reading?: Reading): Result<T> {
  const place = <Notice extends Problem | Warning>(notice: Notice): Notice => {
    const name = notice.path?.filter((part) => part !== 'book').join() ?? '';
    if (FLAG_PATHS.includes(name)) return { ...notice, path: [`--${name}`] };
    return reading ? withLocation(notice, reading) : notice;
  };
  const warnings = result.warnings.map(place);
  return result.ok
    ? { ...result, warnings }
    : { ok: false, errors: result.errors.map(place), warnings };
}
