import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { retireStation } from '../../../shared/fleet/station-commands';
import { retireUnit } from '../../../shared/fleet/unit-commands';
import { useSender } from '../../app/commands';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';

export function RetireButton({ kind, code }: { kind: 'station' | 'unit'; code: string }): ReactNode {
  const { t } = useWords();
  const { send, refusal } = useSender();
  const [isAsking, setIsAsking] = useState(false);
  const close = (): void => setIsAsking(false);
  return (
    <>
      <Button variant="default" onClick={() => setIsAsking(true)}>
        {t('fleet.retire')}
      </Button>
      {isAsking && (
        <Dialog title={t('fleet.retire')} onClose={close}>
          <Form
            submitLabel={t('fleet.retire')}
            refusal={refusal}
            onCancel={close}
            onSubmit={() => send(kind === 'unit' ? retireUnit : retireStation, { code })}
          >
            <p>{t('fleet.retireAsk', { code })}</p>
          </Form>
        </Dialog>
      )}
    </>
  );
}
