import { Button, Checkbox, TextInput } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import { centreTitle } from '../../../shared/centre/identity';
import { townName, type Town } from '../../../shared/geography/towns';
import { incidentTitle, type Incident } from '../../../shared/incidents/incident';
import { populationOf } from '../../../shared/readiness/coverage';
import type { State } from '../../../shared/record/entities';
import { lendUnits } from '../../../shared/tiers/lending';
import { COVER_MINUTES, coverLost, offersFor } from '../../../shared/tiers/offers';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useMaySend } from '../../app/me';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { Code, Empty } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { Age, useFollowed } from './parts';

const MOST_OFFERED = 60;
const MOST_NAMED = 4;
const BLANK = { codes: [] as string[], note: '' };

interface LendProps {
  incident: Incident;
  requestId?: string;
}

function Cost({ towns }: { towns: readonly Town[] }): ReactNode {
  const words = useWords();
  const minutes = COVER_MINUTES;
  if (towns.length === 0) return <Note>{words.t('tiers.noCoverLost', { minutes })}</Note>;
  const named = towns.slice(0, MOST_NAMED).map((town) => townName(town)[words.language]);
  const values = { minutes, towns: words.list(named), total: towns.length, people: populationOf(towns) };
  return <Note tone="warning">{words.t('tiers.coverLost', values)}</Note>;
}

function LendDialog({ incident, requestId, onClose }: LendProps & { onClose(): void }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const draft = useDraft(`lend/${requestId ?? incident.id}`, BLANK);
  const ticked = draft.values.codes;
  const { offers, lost } = useFollowed(
    useCallback(
      (state: State, now: number) => ({
        offers: offersFor(state, incident, now, MOST_OFFERED),
        lost: coverLost(state, ticked, now),
      }),
      [incident, ticked],
    ),
  );
  // A unit ticked earlier may have been given other work since.
  const codes = ticked.filter((code) => offers.some(({ unit }) => unit.id === code));
  async function submit(): Promise<void> {
    if (!(await send(lendUnits, { incidentId: incident.id, requestId, codes, note: draft.values.note })))
      return;
    draft.clear();
    onClose();
  }
  return (
    <Dialog
      size={720}
      title={t('tiers.lendTo', { incident: incidentTitle(incident, words) })}
      onClose={onClose}
    >
      {offers.length === 0 ? (
        <Empty>{t('tiers.noOffers')}</Empty>
      ) : (
        <Form submitLabel={t('tiers.lend')} refusal={refusal} onSubmit={submit} onCancel={onClose}>
          <Checkbox.Group
            label={t('tiers.nearestReady')}
            value={codes}
            onChange={(next) => draft.set({ codes: next })}
          >
            <ul className="centres-offers">
              {offers.map(({ unit, lender, minutes }) => (
                <li key={unit.id}>
                  <Checkbox value={unit.id} label={<Code>{unit.id}</Code>} />
                  <span className="clip">{t(`vehicle.${unit.vehicle}`)}</span>
                  <bdi className="clip">{centreTitle(lender.centre, words)}</bdi>
                  <span>
                    {Number.isFinite(minutes) ? t('tiers.away', { minutes: Math.ceil(minutes) }) : '–'}
                  </span>
                  <Age at={unit.reportedAt} />
                </li>
              ))}
            </ul>
          </Checkbox.Group>
          {codes.length > 0 ? <Cost towns={lost} /> : <Note>{t('tiers.pickUnits')}</Note>}
          <TextInput label={t('incident.note')} {...draft.field('note')} />
        </Form>
      )}
    </Dialog>
  );
}

export function LendButton(props: LendProps): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  if (!useMaySend(lendUnits)) return null;
  return (
    <>
      <Button size="compact-xs" variant="default" onClick={() => setIsOpen(true)}>
        {t('tiers.lend')}
      </Button>
      {isOpen && <LendDialog {...props} onClose={() => setIsOpen(false)} />}
    </>
  );
}
