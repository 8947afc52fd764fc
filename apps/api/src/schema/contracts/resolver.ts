import type { CodeFormat } from 'kopeck/code-grammar';
import { type Contract, decode, decodeAll, encode } from 'kopeck/contracts';
import type { Result } from 'kopeck/outcome';
import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import type { RequestContext } from '../context';
import { about, optional } from '../define';
import { outcomeOf } from '../outcome/payload';
import { DateScalar } from '../scalars';
import { EncodeInput } from './encode-input';
import { CodeFormatEnum } from './enums';
import { ContractResult } from './types';

export const AS_OF = optional(
  'A short code has one digit for its year. The year is taken to lie from five years before this date to four years after. The default is today in Moscow.',
);

function resultOf(result: Result<Contract>, argument?: string): ContractResult {
  const { errors, warnings } = outcomeOf(result, argument);
  return { contract: result.ok ? result.value : null, errors, warnings };
}

@Resolver()
export class ContractResolver {
  @Query(
    () => ContractResult,
    about('Tells what an option code means. For a future, ask `decodeFuture`.'),
  )
  decode(
    @Arg(
      'code',
      () => String,
      about(
        "In any format and letter case. Cyrillic look-alikes are read as Latin, and a broker's wrapping comes off.",
      ),
    )
    code: string,
    @Arg('asOf', () => DateScalar, AS_OF) asOf: string | null | undefined,
    @Arg(
      'format',
      () => CodeFormatEnum,
      optional('Reads the code in this format only. Usually it is not needed.'),
    )
    format: CodeFormat | null | undefined,
    @Ctx() { today, referenceData }: RequestContext,
  ): ContractResult {
    return resultOf(decode(code, { asOf, today, format, referenceData }));
  }

  @Query(
    () => [ContractResult],
    about('Decodes many codes. Each has its own result, at its own index, and fails alone.'),
  )
  decodeAll(
    @Arg('codes', () => [String], about('The codes, up to 10,000 of them.')) codes: string[],
    @Arg('asOf', () => DateScalar, AS_OF) asOf: string | null | undefined,
    @Ctx() { today, referenceData }: RequestContext,
  ): ContractResult[] {
    return decodeAll(codes, { asOf, today, referenceData }).map((result) => resultOf(result));
  }

  @Query(
    () => ContractResult,
    about('Writes the code of an option, or says why the format cannot.'),
  )
  encode(
    @Arg('input', () => EncodeInput, about('The option and the format.')) input: EncodeInput,
    @Ctx() context: RequestContext,
  ): ContractResult {
    return resultOf(encode(input, context), 'input');
  }
}
