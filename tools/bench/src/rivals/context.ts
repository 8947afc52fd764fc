import { createReferenceData } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import { type RequestContext, todayInMoscow } from '../../../../apps/api/src/schema/context';

const referenceData = unwrap(createReferenceData());

/** The rivals run Kopeck's resolvers, but none of its limits, logs or metrics. */
export async function context(): Promise<RequestContext> {
  return { referenceData, today: todayInMoscow() };
}
