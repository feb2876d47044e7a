import type { ReactNode } from 'react';
import { MINUTE } from '../../../shared/text/dates';
import { isLive, isOutsideRegion, phaseOf } from '../../../shared/warnings/standing';
import type { Warning } from '../../../shared/warnings/warning';
import { useNow } from '../../app/clock';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Swatch } from '../../ui/layout';

/** Where a warning stands, in words. Its colour is shown only while it is live. */
export function Marks({ warning }: { warning: Warning }): ReactNode {
  const { t } = useWords();
  const now = useNow(MINUTE);
  const [isOutside, isCurrent] = useSelect((state) => [
    isOutsideRegion(state, warning),
    isLive(state, warning, now),
  ]);
  const { colour, status } = warning;
  const phase = phaseOf(warning, now);
  return (
    <span className="warning-marks">
      {colour && (
        <Swatch colour={isCurrent || colour === 'white' ? colour : 'none'}>
          {t(`warnings.colour.${colour}`)}
        </Swatch>
      )}
      {phase !== 'clear' && (
        <span data-pressing={isCurrent && phase === 'unconfirmed'}>{t(`warnings.phase.${phase}`)}</span>
      )}
      {status !== 'Actual' && <span>{t(`warnings.status.${status}`)}</span>}
      {isOutside && <span>{t('warnings.outside')}</span>}
    </span>
  );
}
