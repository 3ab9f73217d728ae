import type { VNode } from 'preact';
import type { Extent } from '../../../src/views';
import { useFormat } from '../../state/language';

/** What is lost above what is gained, in one measure. */
export function Balance({ of, lost, gained }: { of: keyof Extent; lost?: Extent; gained?: Extent }): VNode {
  const format = useFormat();
  const [less, more] = [lost?.[of] ?? 0, gained?.[of] ?? 0];
  const decimals = of === 'areaKm2' ? 2 : 0;
  return (
    <>
      {less > 0 && <div class="lost">−{format.fixed(less, decimals)}</div>}
      {more > 0 && <div class="gained">+{format.fixed(more, decimals)}</div>}
      {less + more === 0 && (lost?.[of] === undefined ? '–' : '0')}
    </>
  );
}
