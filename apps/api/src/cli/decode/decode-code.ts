import {
  type Contract,
  decode,
  decodeFuture,
  describeContract,
  type Future,
  type ReferenceData,
  type Segment,
  segmentsOf,
} from 'kopeck/contracts';
import { describeFuture, isFutureCode, segmentsOfFuture } from 'kopeck/internal/contracts';
import type { Language, Result } from 'kopeck/outcome';

export type Instrument = Contract | Future;

export const isOption = (instrument: Instrument): instrument is Contract => 'strike' in instrument;

/** Reads an option's code or a future's, whichever it is shaped like. */
export function decodeCode(
  code: string,
  asOf: string,
  referenceData: ReferenceData,
): Result<Instrument> {
  return (isFutureCode(code) ? decodeFuture : decode)(code, { asOf, referenceData });
}

export const describe = (instrument: Instrument, language: Language): string =>
  isOption(instrument)
    ? describeContract(instrument, language)
    : describeFuture(instrument, language);

export const partsOf = (instrument: Instrument): Segment[] =>
  isOption(instrument) ? segmentsOf(instrument) : segmentsOfFuture(instrument);

export const longCodeOf = (instrument: Instrument): string | null =>
  isOption(instrument) ? instrument.longCode : instrument.code;
