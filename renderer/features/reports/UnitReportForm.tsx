import { Autocomplete, Button, Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { scenesOf, sceneTitle } from '../../../shared/casualties/scene';
import { hospitalKind } from '../../../shared/fleet/hospital';
import type { Incident } from '../../../shared/incidents/incident';
import { taggedByArea, tollBeforeHospital } from '../../../shared/reports/areas';
import {
  fileUnitReport,
  reporterKey,
  reportingUnits,
  unitItems,
  type Reporter,
  type UnitItem,
  type UnitReport,
} from '../../../shared/reports/unit-report';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { usePreference } from '../../app/preferences';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { Note } from '../../ui/Note';
import { AreaFields } from './AreaFields';
import { isBlank, isReadable, readArea, typeArea, type TypedArea } from './typed-areas';

interface UnitReportFormProps {
  incident: Incident;
  standing: readonly UnitReport[];
  /** The report that this one follows, if it was opened from one. */
  updated: UnitReport | undefined;
  onDone(): void;
}

export function UnitReportForm({ incident, standing, updated, onDone }: UnitReportFormProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const form = `unit-report/${incident.id}/${updated ? reporterKey(updated) : 'new'}`;
  const who = useDraft<Reporter>(`${form}/who`, {
    unit: updated?.unit ?? 'hospital',
    name: updated?.name ?? '',
  });
  const { unit, name } = who.values;
  const replaced = standing.find((report) => reporterKey(report) === reporterKey(who.values));
  const operator = usePreference('operator');
  const draft = useDraft(form, {
    author: replaced?.author ?? operator,
    areas: replaced?.areas.map((area) => typeArea(area, words)) ?? ([{ area: '' }] as TypedArea[]),
    ...(Object.fromEntries(unitItems.map((item) => [item, replaced?.items[item] ?? ''])) as Record<
      UnitItem,
      string
    >),
  });
  const { areas, author } = draft.values;
  const { send, refusal } = useSender(draft);
  const [hasTried, setHasTried] = useState(false);
  const scenes = useSelect((state) => scenesOf(state, incident.id));
  const hospitals = useSelect((state) => state.all(hospitalKind));
  const distinct = (names: string[]): string[] => [...new Set(names)].filter(Boolean);
  const knownAreas = distinct([
    ...scenes.map((scene) => sceneTitle(scene, words)),
    ...standing.flatMap((report) => report.areas.map(({ area }) => area)),
  ]);
  // A register name is offered in one language only: two spellings would be two hospitals.
  const knownNames = distinct([
    ...standing.flatMap((report) => (report.unit === unit ? report.name : [])),
    ...(unit === 'hospital' ? hospitals.flatMap((hospital) => (hospital.retired ? [] : hospital.name)) : []),
  ]);

  function fillFromTags(): void {
    const tagged = taggedByArea(currentState(), incident.id, tollBeforeHospital);
    const filled = tagged.map((counts) => {
      const area = counts.area[words.language];
      const affected = areas.find((typed) => typed.area === area)?.affected ?? '';
      return { ...typeArea({ ...counts, area }, words), affected };
    });
    const isTagged = ({ area }: TypedArea): boolean =>
      tagged.some((counts) => Object.values(counts.area).includes(area));
    draft.set({ areas: [...filled, ...areas.filter((typed) => !isBlank(typed) && !isTagged(typed))] });
  }

  async function submit(): Promise<void> {
    setHasTried(true);
    if (author.trim() === '' || !areas.every((area) => isReadable(area, words))) return;
    const given = areas.filter((area) => !isBlank(area));
    // A refusal names an area by its place in the list.
    if (given.length < areas.length) draft.set({ areas: given });
    const id = await send(fileUnitReport, {
      ...{ incidentId: incident.id, unit, name, author },
      areas: given.map((area) => readArea(area, words)),
      items: Object.fromEntries(unitItems.map((item) => [item, draft.values[item]])),
    });
    if (!id) return;
    draft.clear();
    who.clear();
    onDone();
  }

  return (
    <Form submitLabel={t('unitReport.file')} refusal={refusal} onSubmit={submit} onCancel={onDone}>
      <div className="columns">
        <Choice
          label={t('unitReport.unit')}
          value={unit}
          options={updated ? [updated.unit] : reportingUnits}
          titleOf={(option) => t(`reportingUnit.${option}`)}
          onChange={(option) => who.set({ unit: option })}
        />
        <Autocomplete
          label={t('unitReport.name')}
          readOnly={updated !== undefined}
          limit={8}
          data={knownNames}
          value={name}
          onChange={(typed) => who.set({ name: typed })}
        />
        <TextInput
          label={t('sitrep.author')}
          error={hasTried && !author.trim() && t('field.required')}
          {...draft.field('author')}
        />
      </div>
      {replaced && <p className="dim">{t('unitReport.replaces', { time: words.dateTime(replaced.at) })}</p>}
      <Note>{t('unitReport.rule')}</Note>
      {areas.map((typed, index) => (
        <AreaFields
          key={index}
          row={index + 1}
          typed={typed}
          knownAreas={knownAreas}
          onChange={(changed) => draft.set({ areas: areas.with(index, changed) })}
          onRemove={() => draft.set({ areas: areas.toSpliced(index, 1) })}
        />
      ))}
      <div className="row">
        <Button variant="default" onClick={() => draft.set({ areas: [...areas, { area: '' }] })}>
          {t('unitReport.addArea')}
        </Button>
        {unit === 'pre-hospital' && (
          <Button variant="default" onClick={fillFromTags}>
            {t('unitReport.fromTags')}
          </Button>
        )}
      </div>
      {unitItems.map((item) => (
        <Textarea key={item} label={t(`item.${item}`)} dir="auto" {...draft.field(item)} />
      ))}
    </Form>
  );
}
