/** What the act says of one cell. The numbers are those of status.tif. */
export const Verdict = { NotJudged: 0, Weak: 1, Interfered: 2, Covered: 3 } as const;
export type Verdict = (typeof Verdict)[keyof typeof Verdict];

export const VERDICT_NAMES = ['not judged', 'weak', 'interfered', 'covered'] as const;
