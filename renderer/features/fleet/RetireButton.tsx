import type { ReactNode } from 'react';
import { retireStation } from '../../../shared/fleet/station-commands';
import { retireUnit } from '../../../shared/fleet/unit-commands';
import { useWords } from '../../app/words';
import { Confirm } from '../../ui/Confirm';

export function RetireButton({ kind, code }: { kind: 'station' | 'unit'; code: string }): ReactNode {
  const { t } = useWords();
  const retire = kind === 'unit' ? retireUnit : retireStation;
  return (
    <Confirm
      label={t('fleet.retire')}
      question={t('fleet.retireAsk', { code })}
      act={(send) => send(retire, { code })}
    />
  );
}
