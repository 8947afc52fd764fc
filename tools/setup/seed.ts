import fc from 'fast-check';

// One seed for every property test, so that a failure repeats. KOPECK_SEED tries another.
fc.configureGlobal({ seed: Number(process.env['KOPECK_SEED'] ?? 20_261_221) });
