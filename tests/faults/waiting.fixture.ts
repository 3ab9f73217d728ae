import { expect, vi } from 'vitest';

export const eventually = (check) => vi.waitFor(check, { timeout: 150_000, interval: 250 });
export const logged = (serving, text) => eventually(() => expect(serving.log.join('\n')).toContain(text));

/** Fails unless the work ends within 30 ticks of a second. On a loaded machine they stretch, as the services' own do. */
export async function noticedInTime(work) {
  let seconds = 0;
  let timer;
  const late = new Promise((_, reject) => {
    timer = setInterval(() => ++seconds > 30 && reject(new Error('It was not noticed within 30 s.')), 1000);
  });
  return Promise.race([work, late]).finally(() => clearInterval(timer));
}
