import { Checkbox, TextInput } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { cardOf, needsDecontamination, needsOf } from '../../../shared/casualties/card';
import type { Casualty } from '../../../shared/casualties/casualty';
import type { Scene } from '../../../shared/casualties/scene';
import type { Concern } from '../../../shared/distribution/concerns';
import { freeVehicles, type FreeVehicle } from '../../../shared/distribution/free-vehicles';
import { describePlaces, placesBy } from '../../../shared/distribution/places';
import { roomAt } from '../../../shared/distribution/room';
import { roadMinutes } from '../../../shared/distribution/travel-time';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { inService } from '../../../shared/fleet/listing';
import { nameOf } from '../../../shared/record/fields';
import { searchKey } from '../../../shared/text/normalize';
import { hostNow } from '../../app/clock';
import type { Draft } from '../../app/draft';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Code } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { Colour, Contaminated, listServices } from './parts';

const MOST_OPTIONS = 60;
const MOST_CONCERNS = 4;

interface Field<Value> {
  value: Value;
  onChange(value: Value): void;
}

export function CasualtyPicker({
  waiting,
  value,
  onChange,
}: Field<string[]> & { waiting: readonly Casualty[] }): ReactNode {
  const words = useWords();
  const [search, setSearch] = useState('');
  const [pinned] = useState(value);
  const key = searchKey(search);
  const found = useMemo(
    () => (key ? waiting.filter(({ tag }) => searchKey(tag).includes(key)) : waiting),
    [waiting, key],
  );
  const chosen = waiting.filter(({ id }) => value.includes(id));
  const shown = new Set([
    ...waiting.filter(({ id }) => pinned.includes(id)),
    ...found.slice(0, MOST_OPTIONS),
    ...chosen,
  ]);
  const toggle = (id: string): void =>
    onChange(value.includes(id) ? value.filter((other) => other !== id) : [...value, id]);
  return (
    <>
      <TextInput
        data-autofocus
        label={words.t('load.pick', { total: chosen.length })}
        placeholder={words.t('load.pickHint')}
        value={search}
        onChange={(event) => setSearch(event.currentTarget.value)}
        onKeyDown={(event) => {
          // A scanner ends each tag with Enter, which must add the casualty and not send the form.
          if (event.key !== 'Enter' || event.ctrlKey) return;
          event.preventDefault();
          const match = found.find(({ tag }) => searchKey(tag) === key);
          if (match && !value.includes(match.id)) toggle(match.id);
          if (match) setSearch('');
        }}
      />
      <div className="casualty-picker">
        {[...shown].map(({ id, tag, category }) => (
          <Checkbox
            key={id}
            checked={value.includes(id)}
            onChange={() => toggle(id)}
            label={
              <>
                <Code>{tag}</Code> <Colour colour={category} />{' '}
                {listServices(needsOf(cardOf(currentState(), id)), words)}
              </>
            }
          />
        ))}
        {shown.size === 0 && <p className="dim">{words.t(key ? 'field.nothingFound' : 'plan.nobody')}</p>}
      </div>
      <Contaminated
        casualties={chosen.filter(({ id }) => needsDecontamination(cardOf(currentState(), id)))}
      />
    </>
  );
}

/** Nearest first, each with the room that it has. */
export function HospitalChoice({
  scene,
  except,
  value,
  onChange,
}: Field<string> & { scene: Scene; except?: string }): ReactNode {
  const words = useWords();
  const state = currentState();
  const hospitals = inService(state.all(hospitalKind));
  const titles = new Map(
    hospitals
      .filter(({ id }) => id !== except)
      .map((hospital) => ({ hospital, minutes: roadMinutes(state, scene, hospital) }))
      .sort((a, b) => a.minutes - b.minutes)
      .map(({ hospital, minutes }) => {
        const { report, isDiverting, damage, free } = roomAt(state, hospital);
        const places = report
          ? describePlaces(
              placesBy((colour) => Math.max(0, free[colour])),
              words,
            )
          : words.t('concern.unreported');
        const doors = isDiverting ? words.t('capacity.diverting') : places;
        const room = damage?.canServe === false ? words.t('damage.closed') : doors;
        return [hospital.id, words.t('load.hospitalOption', { hospital: nameOf(hospital), minutes, room })];
      }),
  );
  return (
    <Choice
      label={words.t('transport.hospital')}
      value={value}
      options={['', ...titles.keys()]}
      titleOf={(id) => titles.get(id) ?? words.t('load.choose')}
      onChange={onChange}
    />
  );
}

export const OUTSIDE = 'outside';

export interface VehicleValues {
  /** A unit's code, `OUTSIDE`, or empty. */
  unit: string;
  vehicleName: string;
}

interface VehicleChoice {
  free: FreeVehicle[];
  vehicle: FreeVehicle['vehicle'] | null;
  /** As the commands take them. */
  fields: Partial<VehicleValues>;
}

/** Listed once, as the dialog opens, so that the list holds still. The command checks the choice. */
export function useVehicleChoice(scene: Scene, { unit, vehicleName }: VehicleValues): VehicleChoice {
  const [free] = useState(() => freeVehicles(currentState(), scene, hostNow()));
  const chosen = free.find(({ id }) => id === unit);
  return {
    free,
    vehicle: chosen?.vehicle ?? null,
    fields: unit === OUTSIDE ? { vehicleName } : { unit: chosen?.id },
  };
}

export function VehicleFields({
  free,
  draft,
}: {
  free: readonly FreeVehicle[];
  draft: Pick<Draft<VehicleValues>, 'values' | 'set'>;
}): ReactNode {
  const { t } = useWords();
  const titles = new Map(
    free.map(({ id: code, vehicle, source, minutes }) => [
      code,
      t('load.vehicleOption', {
        code,
        vehicle: t(`vehicle.${vehicle}`),
        where: t(`vehicleSource.${source}`, { minutes }),
      }),
    ]),
  );
  return (
    <>
      <Choice
        label={t('load.vehicle')}
        value={draft.values.unit}
        options={['', OUTSIDE, ...titles.keys()]}
        titleOf={(code) => titles.get(code) ?? t(code ? 'load.outside' : 'load.noVehicle')}
        onChange={(unit) => draft.set({ unit })}
      />
      {draft.values.unit === OUTSIDE && (
        <TextInput
          label={t('load.vehicleName')}
          value={draft.values.vehicleName}
          onChange={(event) => draft.set({ vehicleName: event.currentTarget.value })}
        />
      )}
    </>
  );
}

/** Shown only when there is something to override. */
export function OverrideField({
  concerns,
  value,
  onChange,
}: Field<string> & { concerns: readonly Concern[] }): ReactNode {
  const { t } = useWords();
  return (
    concerns.length > 0 && (
      <>
        <Note tone="warning">
          {concerns.slice(0, MOST_CONCERNS).map(({ kind, values }, index) => (
            <p key={index}>{t(`refusal.load.${kind}`, values)}</p>
          ))}
          {concerns.length > MOST_CONCERNS && t('transport.more', { total: concerns.length - MOST_CONCERNS })}
        </Note>
        <TextInput
          label={t('load.reason')}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      </>
    )
  );
}
