import type { ReactNode } from 'react';
import { isOpen, loadKind } from '../../../shared/distribution/load';
import { hospitalKind } from '../../../shared/fleet/hospital';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import type { Evacuation } from '../../../shared/response/evacuation';
import {
  countHeads,
  describeHeadCount,
  endEvacuation,
  evacuationsOf,
  headLimits,
  isAccountedFor,
  orderEvacuation,
} from '../../../shared/response/evacuations';
import { evacuationsSheet } from '../../../shared/response/papers';
import { metresBetween } from '../../../shared/scene/shape';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { typedNumber } from '../../ui/typed-values';
import { CommandButton } from './CommandButton';
import { Entry, EntryList, Standing, useWholeRecord, type ViewProps } from './EntryList';
import type { Option } from './form-fields';
import { openVehicles } from './places-of-work';

const heads = { type: 'number', ...headLimits, isWhole: true } as const;

function HospitalNotes({ state, hospitalId }: { state: State; hospitalId: string }): ReactNode {
  const { t } = useWords();
  const count = state.where(loadKind, 'hospitalId', hospitalId).filter(isOpen).length;
  return (
    <>
      <Note>{t('evacuation.notReceiving')}</Note>
      {count > 0 && (
        <Note
          tone="warning"
          action={
            <button className="link" onClick={openVehicles}>
              {t('load.title')}
            </button>
          }
        >
          {t('evacuation.inbound', { count })}
        </Note>
      )}
    </>
  );
}

function EvacuationEntry({ state, evacuation }: { state: State; evacuation: Evacuation }): ReactNode {
  const words = useWords();
  const { id: evacuationId, hospitalId, at, reason, assemblyPoint, expected, count, ending } = evacuation;
  const title = nameOf(evacuation)[words.language];
  return (
    <Entry
      title={title}
      standing={
        ending ? ['done', words.t('evacuation.over')] : ['under-way', words.t('functionState.under-way')]
      }
      details={[
        words.dateTime(at),
        reason,
        `${words.t('evacuation.assemblyPoint')}: ${assemblyPoint}`,
        ending?.note,
      ]}
      due={
        <Standing tone={isAccountedFor(evacuation) ? 'done' : 'bad'}>
          {describeHeadCount(evacuation, words)}
        </Standing>
      }
      actions={
        !ending && (
          <>
            <CommandButton
              label="evacuation.count"
              about={title}
              command={countHeads}
              given={{ evacuationId }}
              fields={[
                {
                  name: 'counted',
                  label: 'evacuation.counted',
                  ...heads,
                  isRequired: true,
                  isHalf: true,
                  initial: typedNumber(count?.counted, words),
                },
                {
                  name: 'expected',
                  label: 'evacuation.expected',
                  ...heads,
                  isRequired: true,
                  isHalf: true,
                  initial: typedNumber(expected, words),
                },
              ]}
            />
            <CommandButton
              label="evacuation.end"
              command={endEvacuation}
              given={{ evacuationId }}
              fields={[
                { name: 'note', label: 'response.note' },
                ...(hospitalId
                  ? [{ name: 'isReceiving', label: 'evacuation.receiveAgain', type: 'tick' } as const]
                  : []),
              ]}
            />
          </>
        )
      }
    >
      {hospitalId && !ending && <HospitalNotes state={state} hospitalId={hospitalId} />}
    </Entry>
  );
}

export function Evacuations({ incident }: ViewProps): ReactNode {
  const words = useWords();
  const state = useWholeRecord();
  const hospitals = state
    .all(hospitalKind)
    .filter(({ retired }) => !retired)
    .map((hospital) => ({ hospital, metres: metresBetween(incident, hospital) }))
    .sort((a, b) => a.metres - b.metres)
    .map(({ hospital }): Option => [hospital.id, nameOf(hospital)[words.language]]);
  return (
    <EntryList
      incident={incident}
      title="evacuation.heading"
      empty="evacuation.none"
      sheet={evacuationsSheet}
      action={
        !incident.endedAt && (
          <CommandButton
            look="main"
            label="evacuation.new"
            command={orderEvacuation}
            given={{ incidentId: incident.id }}
            fields={[
              {
                name: 'hospitalId',
                label: 'evacuation.hospital',
                type: 'choice',
                isHalf: true,
                options: [['', '—'], ...hospitals],
              },
              { name: 'facility', label: 'evacuation.otherFacility', isHalf: true },
              { name: 'reason', label: 'response.reason', isRequired: true },
              { name: 'assemblyPoint', label: 'evacuation.assemblyPoint', isRequired: true, isHalf: true },
              { name: 'expected', label: 'evacuation.expected', ...heads, isHalf: true },
            ]}
          >
            <Note>{words.t('evacuation.willDivert')}</Note>
          </CommandButton>
        )
      }
    >
      {evacuationsOf(state, incident.id)
        .reverse()
        .map((evacuation) => (
          <EvacuationEntry key={evacuation.id} state={state} evacuation={evacuation} />
        ))}
    </EntryList>
  );
}
