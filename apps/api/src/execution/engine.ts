import { constants, gzipSync } from 'node:zlib';
import { HeaderMap } from '@apollo/server';
import { createReferenceData, type ReferenceDataInput } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import { acceptsGzip, WORTH_COMPRESSING_BYTES } from '../http/compression';
import { LIGHT, LIMITS } from '../limits/limits';
import { meter } from '../limits/meter';
import { HEAVY } from '../limits/refusal';
import { buildSchema } from '../schema/build-schema';
import { createApollo } from './apollo';
import { type Answer, answerToError, type Call } from './exchange';
import { type Executor, pipeline, type Trace } from './pipeline';
import { checkSearch, readBody } from './read-call';
import type { Store } from './text-store';
import { writeJson } from './write-json';

export interface EngineOptions {
  readonly referenceRows: ReferenceDataInput;
  readonly executor: Executor;
  readonly persistedQueries: Store<string>;
  /** Whether to give up on a request as soon as it proves heavy. */
  readonly isLightOnly: boolean;
}

/** From a request's bytes to its answer's. It gives nothing for a request that it gave up on. */
export type Engine = (call: Call) => Promise<Answer | undefined>;

/** The main thread and each worker have one of these, so an answer is the same from either. */
export async function createEngine(options: EngineOptions): Promise<Engine> {
  const { referenceRows, executor, persistedQueries, isLightOnly } = options;
  const referenceData = unwrap(createReferenceData(referenceRows));
  const schema = meter(buildSchema());
  const apollo = createApollo(schema, pipeline(schema, executor, isLightOnly), persistedQueries);
  await apollo.start();

  return async (call) => {
    const { method, search, today } = call;
    const trace: Trace = {};
    try {
      checkSearch(call);
      const {
        status = 200,
        headers,
        body,
      } = await apollo.executeHTTPGraphQLRequest({
        httpGraphQLRequest: {
          method,
          search,
          headers: headerMapOf(call),
          body: readBody(call, isLightOnly),
        },
        context: async () => ({ referenceData, today, trace }),
      });
      if (trace.stop) throw trace.stop;

      const result = (body as unknown as { string: object }).string;
      const isLight = (trace.cost ?? 0) <= LIGHT.cost;
      const json = isLight ? JSON.stringify(result) : writeJson(result, LIMITS.answerCharacters);
      return packed(call, {
        status,
        headers: Object.fromEntries(headers),
        body: json,
        notes: trace,
      });
    } catch (error) {
      if (error === HEAVY) return undefined;
      const { fields, cost } = trace;
      return answerToError(error, call.headers, { fields, cost });
    }
  };
}

function headerMapOf({ headers }: Call): HeaderMap {
  const map = new HeaderMap();
  for (const name in headers) if (headers[name]) map.set(name, String(headers[name]));
  return map;
}

/** The thread that made an answer also compresses it, so less of it waits for a slow reader. */
function packed({ headers }: Call, answer: Answer): Answer {
  if (Buffer.byteLength(answer.body) < WORTH_COMPRESSING_BYTES) return answer;
  const varied = { ...answer.headers, vary: 'Accept-Encoding' };
  if (!acceptsGzip(headers['accept-encoding'])) return { ...answer, headers: varied };
  const body = gzipSync(answer.body, { level: constants.Z_BEST_SPEED });
  return { ...answer, headers: { ...varied, 'content-encoding': 'gzip' }, body };
}
