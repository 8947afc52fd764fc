import { join, parse } from 'node:path';
import { quote, type Report } from 'kopeck/outcome';
import { SAVE_AS_CSV } from './decode-text';
import { keyOfName, nearestName } from './names';
import { Place } from './place';
import { type Sheet, SHEETS } from './sheets';

/** Documentation, and what file managers and an open Excel leave behind. */
const IGNORED = /^(?:\..*|~\$.*|.*\.md|readme(?:\.txt)?|thumbs\.db|desktop\.ini)$/i;
const WORKBOOK = /^\.(?:xls[xmb]?|ods)$/i;
const FILES = SHEETS.map(({ file }) => file);

/** The path of each sheet that a folder has. A name that is none of them is an error. */
export function matchFiles(
  folder: string,
  names: readonly string[],
  report: Report,
): Map<Sheet, string> {
  const paths = new Map<Sheet, string>();
  const wanted = names.filter((name) => !IGNORED.test(name)).sort();
  if (wanted.length === 0) {
    new Place(report, folder).refuse(`The folder has no data. Add any of ${FILES.join(', ')}.`);
  }
  for (const name of wanted) {
    const path = join(folder, name);
    const place = new Place(report, path);
    const sheet = SHEETS.find(({ file }) => keyOfName(file) === keyOfName(name));
    const rival = sheet && paths.get(sheet);
    if (!sheet) place.refuse(whyUnknown(name));
    else if (rival) place.refuse(`${quote(parse(rival).base)} has the same role. Merge the two.`);
    else paths.set(sheet, path);
  }
  return paths;
}

function whyUnknown(name: string): string {
  const { name: stem, ext } = parse(name);
  const near = nearestName(
    stem,
    FILES.map((file) => parse(file).name),
  );
  const wanted = near ? `${near}.csv` : `one of ${FILES.join(', ')}`;
  return WORKBOOK.test(ext)
    ? `A workbook is not read. ${SAVE_AS_CSV} Name it ${wanted}, and move the workbook out of the folder.`
    : `This is not a name of reference data. Rename it to ${wanted}, or move it out of the folder.`;
}
