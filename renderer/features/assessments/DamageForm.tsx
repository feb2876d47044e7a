import { Checkbox, TextInput } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { editDamage, recordDamage, removeDamage } from '../../../shared/assessments/damage-commands';
import { harmFigures } from '../../../shared/assessments/damage-paper';
import { facilityTypes, MOST_STAFF, type Damage } from '../../../shared/assessments/facility';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { stationKind } from '../../../shared/fleet/station';
import { indexAreas } from '../../../shared/geography/area-index';
import { countyKind } from '../../../shared/geography/county';
import { describePlace } from '../../../shared/geography/describe';
import { distanceKm } from '../../../shared/geography/point';
import type { Incident } from '../../../shared/incidents/incident';
import { nameOf } from '../../../shared/record/fields';
import { searchKey } from '../../../shared/text/normalize';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { LocationField, readLocation, typedLocation } from '../../map/LocationField';
import { Choice } from '../../ui/Choice';
import { Confirm } from '../../ui/Confirm';
import { Finder } from '../../ui/Finder';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { readNumber, typedNumber } from '../../ui/typed-values';

interface DamageFormProps {
  incident: Incident;
  row: Damage | undefined;
  onClose(): void;
}

/** In the panel and not a dialog, so that the map stays free for placing the facility. */
export function DamageForm({ incident, row, onClose }: DamageFormProps): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const [wasTried, setWasTried] = useState(false);
  const draft = useDraft(`damage/${row?.id ?? incident.id}`, {
    type: row?.type ?? 'hospital',
    isUnregistered: row?.facilityId === null,
    facilityId: row?.facilityId ?? '',
    name: row ? nameOf(row)[language] : '',
    county: row?.county ?? '',
    ...typedLocation(row),
    structural: typedNumber(row?.structural, words),
    nonStructural: typedNumber(row?.nonStructural, words),
    staffDead: typedNumber(row?.staffDead, words),
    staffInjured: typedNumber(row?.staffInjured, words),
    canServe: row?.canServe === false ? ('no' as const) : ('yes' as const),
  });
  const { send, refusal } = useSender(draft);
  const { values } = draft;
  const { type, name, facilityId } = values;
  const hasRegister = type === 'hospital' || type === 'station';
  const isRegistered = hasRegister && !values.isUnregistered;
  const register = useSelect((state) =>
    type === 'hospital' ? state.all(hospitalKind) : state.all(stationKind),
  );
  const counties = useSelect((state) => state.all(countyKind));
  const countyAt = useMemo(() => indexAreas(counties, 0), [counties]);
  const point = readLocation(values, words);
  const found = point && countyAt(point);
  const county = draft.edits.county ?? (values.county || (found ? nameOf(found)[language] : ''));

  const options = useMemo(() => {
    const key = searchKey(name);
    return register
      .map((entry) => ({ entry, code: 'code' in entry ? entry.code : entry.id }))
      .filter(
        ({ entry, code }) =>
          key && !entry.retired && searchKey(`${entry.name} ${entry.nameEn} ${code}`).includes(key),
      )
      .map((match) => ({ ...match, km: distanceKm(match.entry, incident) }))
      .sort((a, b) => a.km - b.km)
      .slice(0, 8)
      .map(({ entry, code }) => ({
        id: entry.id,
        entry,
        code,
        title: nameOf(entry)[language],
        detail: describePlace(entry, words, currentState()),
      }));
  }, [register, name, incident, language, words]);

  const read = (figure: (typeof harmFigures)[number]) =>
    readNumber(
      values[figure],
      figure.startsWith('staff') ? { min: 0, max: MOST_STAFF, isWhole: true } : { min: 0, max: 100 },
      words,
    );
  const close = (): void => {
    draft.clear();
    onClose();
  };
  async function save(): Promise<void> {
    setWasTried(true);
    const facility = !isRegistered && point && name.trim() ? { type, name, ...point } : undefined;
    if (!(isRegistered ? facilityId : facility) || harmFigures.some((figure) => read(figure).error)) return;
    const fields = {
      ...Object.fromEntries(harmFigures.map((figure) => [figure, read(figure).value ?? null])),
      county,
      canServe: values.canServe === 'yes',
      facility,
    };
    const registered =
      isRegistered && (type === 'hospital' ? { hospitalId: facilityId } : { station: facilityId });
    const accepted = row
      ? await send(editDamage, { damageId: row.id, ...fields })
      : await send(recordDamage, { incidentId: incident.id, ...registered, ...fields });
    if (accepted) close();
  }

  return (
    <Section title={row ? nameOf(row)[language] : t('damage.add')}>
      <Form
        submitLabel={t('action.save')}
        refusal={refusal}
        onSubmit={save}
        onCancel={close}
        actions={
          row && (
            <Confirm
              label={t('damage.remove')}
              question={t('damage.removeAsk', { name: nameOf(row) })}
              act={(sendNow) => sendNow(removeDamage, { damageId: row.id })}
            />
          )
        }
      >
        {!row?.facilityId && (
          <div className="assessment-fields" data-across="2">
            <Choice
              label={t('damage.type')}
              value={type}
              options={facilityTypes}
              titleOf={(option) => t(`facility.${option}`)}
              onChange={(chosen) =>
                draft.set({
                  type: chosen,
                  ...(facilityId && { facilityId: '', name: '', ...typedLocation() }),
                })
              }
            />
            {isRegistered ? (
              <Finder
                label={t('damage.name')}
                placeholder={t('damage.find')}
                error={wasTried && !facilityId && t('damage.pick')}
                listWidth={420}
                typed={name}
                onType={(typed) => draft.set({ name: typed, facilityId: '' })}
                options={options}
                onChoose={({ id, title, entry }) =>
                  draft.set({ facilityId: id, name: title, ...typedLocation(entry) })
                }
              />
            ) : (
              <TextInput
                label={t('damage.name')}
                error={wasTried && !name.trim() && t('field.required')}
                {...draft.field('name')}
              />
            )}
          </div>
        )}
        {hasRegister && !row && (
          <Checkbox
            label={t('damage.unregistered')}
            checked={values.isUnregistered}
            onChange={(event) => draft.set({ isUnregistered: event.currentTarget.checked })}
          />
        )}
        {!isRegistered && <LocationField typed={values} onChange={draft.set} isRequiredNow={wasTried} />}
        <div className="assessment-fields" data-across="2">
          {harmFigures.map((figure) => (
            <TextInput
              key={figure}
              inputMode="decimal"
              label={t(`damage.${figure}`)}
              placeholder={t('figure.unknown')}
              error={read(figure).error}
              {...draft.field(figure)}
            />
          ))}
          <TextInput label={t('damage.county')} {...draft.field('county')} value={county} />
          <Choice
            label={t('damage.canServe')}
            value={values.canServe}
            options={['yes', 'no']}
            titleOf={(answer) => t(`rapid.${answer}`)}
            onChange={(canServe) => draft.set({ canServe })}
          />
        </div>
        <p className="dim">{t('damage.guide')}</p>
        {type === 'hospital' && isRegistered && values.canServe === 'no' && (
          <Note tone="warning">{t('damage.leavesPlan')}</Note>
        )}
      </Form>
    </Section>
  );
}
