import fc from 'fast-check';

// Every property test draws the same cases in every run. Set DOSEG_TEST_SEED to try others.
fc.configureGlobal({ seed: Number(process.env.DOSEG_TEST_SEED ?? 1546) });
