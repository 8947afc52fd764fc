import { keyOfName } from '../tables/names';
import { type Block, blockOfRecords } from './block';

/**
 * ISS lists only the contracts that still trade. An expired one keeps its `description`, which has a
 * row for each field. This turns it into a listing of one row, and leaves any other block as it is.
 */
export function withDescriptionAsListing(block: Block): Block {
  if (block.name !== 'description') return block;
  const keys = block.header.cells.map(keyOfName);
  const [name, value] = [keys.indexOf('name'), keys.indexOf('value')];
  const rows = new Map([...block.rows].map((row) => [row.cells[name], row]));
  const lastDay = rows.get('LSTTRADE');
  if (!lastDay) return block;
  const fields = {
    SECID: rows.get('SECID')?.cells[value],
    SHORTNAME: rows.get('SHORTNAME')?.cells[value],
    LASTTRADEDATE: lastDay.cells[value],
  };
  return blockOfRecords('securities', [{ line: lastDay.line, fields }], block.place);
}
