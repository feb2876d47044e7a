import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { describeFigure } from '../../../shared/incidents/explanation';
import { helpScopes, type Incident } from '../../../shared/incidents/incident';
import { inDollars, reportDamageInToman, setScope } from '../../../shared/incidents/scope-and-toman';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Dialog, Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { readNumber, typedNumber } from '../../ui/typed-values';
import { Boxes } from '../../ui/ReadOnly';

const BILLION = 1e9;

function TomanDialog({ incident, onClose }: { incident: Incident; onClose(): void }): ReactNode {
  const words = useWords();
  const draft = useDraft(`incident/${incident.id}/toman`, {
    billions: '',
    rate: typedNumber(incident.tomanPerDollar, words),
  });
  const { send, refusal } = useSender(draft);
  const billions = readNumber(draft.values.billions, { min: 0, max: BILLION }, words);
  const rate = readNumber(draft.values.rate, { min: 1, max: BILLION, isWhole: true }, words);
  const damage =
    billions.value !== undefined && rate.value
      ? { toman: Math.round(billions.value * BILLION), tomanPerDollar: rate.value }
      : undefined;
  async function submit(): Promise<void> {
    if (!damage || !(await send(reportDamageInToman, { incidentId: incident.id, ...damage }))) return;
    draft.clear();
    onClose();
  }
  return (
    <Dialog title={words.t('toman.title')} onClose={onClose}>
      <Form submitLabel={words.t('action.save')} refusal={refusal} onSubmit={submit} onCancel={onClose}>
        <div className="columns">
          <TextInput
            data-autofocus
            label={words.t('toman.billions')}
            inputMode="decimal"
            error={billions.error}
            {...draft.field('billions')}
          />
          <TextInput
            label={words.t('toman.rate')}
            inputMode="numeric"
            error={rate.error}
            {...draft.field('rate')}
          />
        </div>
        <p role="status">
          {damage
            ? words.t('toman.equals', { dollars: describeFigure(inDollars(damage), words) })
            : words.t('toman.hint')}
        </p>
      </Form>
    </Dialog>
  );
}

export function ScopeAndToman({ incident }: { incident: Incident }): ReactNode {
  const { t } = useWords();
  const { send, refusal } = useSender();
  const [isConverting, setIsConverting] = useState(false);
  return (
    <Section>
      <div className="columns at-end">
        <Boxes of={setScope}>
          <Choice
            label={t('scope.title')}
            value={incident.scope ?? ''}
            options={incident.scope ? helpScopes : ['', ...helpScopes]}
            titleOf={(scope) => t(scope ? `scope.${scope}` : 'figure.unknown')}
            onChange={(scope) => scope && void send(setScope, { incidentId: incident.id, scope })}
          />
        </Boxes>
        <Button variant="default" onClick={() => setIsConverting(true)}>
          {t('toman.title')}
        </Button>
      </div>
      <RefusalNote refusal={refusal} />
      {isConverting && <TomanDialog incident={incident} onClose={() => setIsConverting(false)} />}
    </Section>
  );
}
