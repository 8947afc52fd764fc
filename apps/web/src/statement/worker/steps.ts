import type { ApolloClient } from '@apollo/client';
import {
  type BookInput,
  FutureStepsDocument,
  OptionStepsDocument,
  type StepFragment,
} from '../../api/generated';
import { type Line, sameOwner } from './lines';
import { aroundOption, ofOwner } from './narrow-book';
import { send } from './send';

type Steps = readonly StepFragment[];

/**
 * One amount's steps. The server keeps no statement, so a small part of the book is cleared again,
 * and its steps are shown only if it comes to the very same amount.
 */
export async function fetchSteps(
  client: ApolloClient,
  book: BookInput,
  line: Line,
): Promise<Steps> {
  // Any option may have delivered a future, so a future's book keeps them all.
  const part = line.kind === 'FUTURE_MARGIN' ? book : aroundOption(book, line.code);
  // Other owners' rows can matter in one way: by spelling the code, or by showing it still traded.
  const steps =
    (await stepsIn(client, ofOwner(part, line), line)) ?? (await stepsIn(client, part, line));
  if (!steps) throw new Error('The server no longer computes this amount. Add the files again.');
  return steps;
}

async function stepsIn(
  client: ApolloClient,
  book: BookInput,
  line: Line,
): Promise<Steps | undefined> {
  const isSame = (other: Omit<Line, 'kind' | 'code' | 'dueDate' | 'currency'>): boolean =>
    other.date === line.date && other.amount === line.amount && sameOwner(other, line);

  if (line.kind === 'FUTURE_MARGIN') {
    const { amounts } = (await send(client, FutureStepsDocument, { book })).clearBook;
    return amounts.find((each) => isSame(each) && each.future.code === line.code)?.steps;
  }
  const { amounts } = (await send(client, OptionStepsDocument, { book })).clearBook;
  return amounts.find(
    (each) =>
      isSame(each) && each.kind === line.kind && Object.values(each.contract).includes(line.code),
  )?.steps;
}
