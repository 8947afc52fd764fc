import { constants, deflateRawSync } from 'node:zlib';
import { FILE_LIMITS, MEGABYTE } from './limits';
import { readFiles } from './read-files';
import { named, noticesOf, read } from './testing/files';

/** An archive of one part, which says that it is 100 bytes long. */
function archiveOf(megabytes) {
  const name = Buffer.from('xl/worksheets/sheet1.xml');
  const block = deflateRawSync(Buffer.alloc(MEGABYTE, ' '), {
    finishFlush: constants.Z_FULL_FLUSH,
  });
  const body = Buffer.concat([...Array(megabytes).fill(block), deflateRawSync('')]);
  const header = Buffer.alloc(30);
  header.write('504b0304140000000800', 'hex');
  header.writeUInt32LE(body.length, 18);
  header.writeUInt32LE(100, 22);
  header.writeUInt16LE(name.length, 26);
  return Buffer.concat([header, name, body]);
}

test('a workbook that unpacks to gigabytes is refused', async () => {
  expect(noticesOf(await read({ w: archiveOf(4096) }))).toEqual(['WORKBOOK_TOO_LARGE w']);
}, 60_000);

test('too many files or bytes are refused before any is opened', async () => {
  const [file] = named({ t: new Uint8Array(MEGABYTE) });
  const refusal = async (count) => noticesOf(await readFiles(Array(count).fill(file)));
  expect(await refusal(FILE_LIMITS.files + 1)).toEqual(['TOO_MANY_FILES']);
  expect(await refusal(FILE_LIMITS.bytes / MEGABYTE + 1)).toEqual(['FILES_TOO_LARGE']);
});

test.each([
  ['lines', () => 'a\n'.repeat(FILE_LIMITS.rows + 1), 'FILE_TOO_MANY_LINES t'],
  ['columns', () => `code,date,price${',note'.repeat(FILE_LIMITS.columns)}`, 'HEADER_TOO_WIDE t 1'],
  ['bytes of JSON', () => Buffer.alloc(FILE_LIMITS.replyBytes + 1, '{'), 'FILE_TOO_LARGE t'],
])(
  'too many %s are refused',
  async (_, make, notice) => {
    expect(noticesOf(await read({ t: make() }))).toEqual([notice]);
  },
  60_000,
);

test('progress rises to the size of the files', async () => {
  const t = `account,date,code,quantity,price\n${'A,2026-11-16,SiZ6,1,80000\n'.repeat(39_998)}`;
  const seen = [];
  await read({ t }, { onProgress: (done, total) => seen.push(done / total) });
  expect(seen).toEqual([expect.closeTo(0.5), 1]);
});
