import { IconCurrentLocation, IconCurrentLocationOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { describeFix, isFresh } from '../../../shared/fleet/fix-age';
import { fixKind } from '../../../shared/fleet/position';
import { useNow } from '../../app/clock';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';

/** How old a unit's tracker position is. Nothing, for a unit without one. */
export function FixAge({ code }: { code: string }): ReactNode {
  const words = useWords();
  const now = useNow();
  const fix = useSelect((state) => state.get(fixKind, code));
  if (!fix) return null;
  const Icon = isFresh(fix, now) ? IconCurrentLocation : IconCurrentLocationOff;
  return (
    <span className="status-label" title={words.dateTime(fix.at)}>
      <Icon size={15} aria-hidden />
      {describeFix(fix, now, words)}
    </span>
  );
}
