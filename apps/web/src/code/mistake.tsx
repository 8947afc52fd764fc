import type { ReactNode } from 'react';
import { detailOf } from '../api/details';
import type { ProblemFragment } from '../api/generated';

interface Props {
  readonly text: string;
  readonly problems: readonly ProblemFragment[];
}

/** The text as it was typed, marked where it goes wrong. What is missing is marked as a gap. */
export function Mistake({ text, problems }: Props): ReactNode {
  const problem = problems.find((each) => detailOf(each, 'position'));
  if (!problem) return null;
  const start = Number(detailOf(problem, 'position')) - 1;
  const end = start + Number(detailOf(problem, 'length') ?? 1);
  return (
    <p className="panel padded mistake">
      {text.slice(0, start)}
      <mark>{text.slice(start, end) || ' '}</mark>
      {text.slice(end)}
    </p>
  );
}
