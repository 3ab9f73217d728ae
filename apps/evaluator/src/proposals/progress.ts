export type OnProgress = (share: number) => void;

/** Gives each of some pieces of work its own listener, and tells the whole's listener their mean. */
export function splitProgress(pieces: number, onProgress: OnProgress): (piece: number) => OnProgress {
  const shares = new Float64Array(pieces);
  let sum = 0;
  return (piece) => (share) => {
    sum += share - shares[piece];
    shares[piece] = share;
    onProgress(Math.min(1, sum / pieces));
  };
}

/** A listener for the part of the work from one share to another. */
export function stageOf(onProgress: OnProgress, from: number, to: number): OnProgress {
  return (share) => onProgress(from + share * (to - from));
}
