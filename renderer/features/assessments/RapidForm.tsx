import './assessments.css';
import { Checkbox, Textarea, TextInput } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import { figuresFedBy } from '../../../shared/assessments/estimates';
import {
  estimateNames,
  specialHazards,
  teamUnits,
  type RapidAssessment,
} from '../../../shared/assessments/rapid';
import { fileRapid } from '../../../shared/assessments/rapid-commands';
import { prefillRapid } from '../../../shared/assessments/rapid-prefill';
import { scenesOf, sceneTitle } from '../../../shared/casualties/scene';
import { vehicleTypes } from '../../../shared/coding/scheme';
import { hazards, type Incident } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { toInstant } from '../../../shared/text/dates';
import { hostNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState, useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { LocationField, readLocation } from '../../map/LocationField';
import { Choice } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { Ticks } from '../../ui/Ticks';
import { useTypedInstant } from '../../ui/typed-values';
import { chooseScene, useScene } from '../scene/active-scene';
import {
  answers,
  countNames,
  neededTypes,
  needNames,
  readCount,
  recordOf,
  textNames,
  timeNames,
  typedRapid,
  type CountName,
} from './typed-rapid';

interface RapidFormProps {
  incident: Incident;
  corrected: RapidAssessment | undefined;
  onClose(filedId?: string): void;
}

export function RapidForm({ incident, corrected, onClose }: RapidFormProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const [wasTried, setWasTried] = useState(false);
  const scenes = useSelect((state) => scenesOf(state, incident.id));
  const scene = useScene(incident);
  const known = useSampled(
    useCallback((state: State) => prefillRapid(state, scene, words), [scene, words]),
    1000,
  );
  const start: Partial<RapidAssessment> = corrected ?? known;
  const sceneId = corrected?.sceneId ?? scene.id;
  const draft = useDraft(
    `rapid/${corrected ? `correct/${corrected.id}` : sceneId}`,
    typedRapid({ lat: scene.lat, lon: scene.lon, hazard: incident.hazard, ...start }, words),
  );
  const { send, refusal } = useSender(draft);
  const { values, edits } = draft;
  const typedTimes = {
    sentAt: useTypedInstant(values.sentAt),
    arrivedAt: useTypedInstant(values.arrivedAt),
    assessedAt: useTypedInstant(values.assessedAt),
  };
  // An untouched time keeps its seconds.
  const times = recordOf(timeNames, (name) =>
    name in edits ? typedTimes[name].value : (start[name] ?? undefined),
  );
  const count = (name: CountName) => readCount(name, values[name], words);
  const counts = recordOf(countNames, (name) => count(name).value ?? null);
  const { isCounted } = values;
  const fed = figuresFedBy(currentState(), incident, {
    ...counts,
    isCounted,
    sceneId,
    firstId: corrected?.firstId ?? '',
    assessedAt: times.assessedAt ?? corrected?.assessedAt ?? toInstant(hostNow()),
  });
  const figure = (value?: number | null): string | number => value ?? t('figure.unknown');
  const changes = estimateNames.flatMap((name) =>
    fed[name]
      ? t('rapid.change', {
          name: t(`figure.${name}`),
          from: figure(incident.figures[name]),
          to: figure(fed[name].value),
        })
      : [],
  );

  async function file(): Promise<void> {
    setWasTried(true);
    const point = readLocation(values, words);
    const read = [...Object.values(typedTimes), ...[...countNames, ...vehicleTypes].map(count)];
    if (!point || !values.leader.trim() || read.some(({ error }) => error)) return;
    const id = await send(fileRapid, {
      ...{ incidentId: incident.id, sceneId, corrects: corrected?.id, point, isCounted },
      ...recordOf(textNames, (name) => values[name]),
      ...recordOf(needNames, (name) => (values[name] === 'unknown' ? null : values[name] === 'yes')),
      ...counts,
      ...times,
      hazard: values.hazard,
      specialHazards: values.specialHazards,
      team: Object.fromEntries(Object.entries(values.team).filter(([, name]) => name.trim())),
      ambulancesNeeded: Object.fromEntries(
        vehicleTypes.map((type) => [type, count(type).value]).filter(([, total]) => total !== undefined),
      ),
    });
    if (!id) return;
    draft.clear();
    onClose(id);
  }

  const countField = (name: CountName, label: string, placeholder?: string): ReactNode => (
    <TextInput
      key={name}
      inputMode="numeric"
      label={label}
      placeholder={placeholder}
      error={count(name).error}
      {...draft.field(name)}
    />
  );
  const textField = (name: (typeof textNames)[number]): ReactNode => (
    <Textarea key={name} autosize minRows={2} label={t(`rapid.${name}`)} {...draft.field(name)} />
  );
  return (
    <Section title={corrected ? t('rapid.correcting', { number: corrected.number }) : t('rapid.new')}>
      <Form submitLabel={t('rapid.file')} refusal={refusal} onSubmit={file} onCancel={() => onClose()}>
        {!corrected && scenes.length > 1 && (
          <Choice
            label={t('layout.workingAt')}
            value={scene.id}
            options={scenes.map(({ id }) => id)}
            titleOf={(id) =>
              sceneTitle(
                scenes.find((each) => each.id === id),
                words,
              )
            }
            onChange={(id) => chooseScene({ id, incidentId: incident.id })}
          />
        )}
        <div className="assessment-fields">
          <TextInput
            label={t('rapid.leader')}
            error={wasTried && !values.leader.trim() && t('field.required')}
            {...draft.field('leader')}
          />
          <TextInput label={t('rapid.place')} {...draft.field('place')} />
          <Choice
            label={t('rapid.hazard')}
            value={values.hazard}
            options={hazards}
            titleOf={(hazard) => t(`hazard.${hazard}`)}
            onChange={(hazard) => draft.set({ hazard })}
          />
          {timeNames.map((name) => (
            <TextInput
              key={name}
              label={t(`rapid.${name}`)}
              placeholder={name === 'assessedAt' ? t('rapid.now') : undefined}
              error={typedTimes[name].error}
              {...draft.field(name)}
            />
          ))}
        </div>
        <LocationField typed={values} onChange={draft.set} isRequiredNow={wasTried} />
        <Ticks
          label={t('rapid.specialHazards')}
          values={values.specialHazards}
          options={specialHazards}
          titleOf={(hazard) => t(`rapidHazard.${hazard}`)}
          onChange={(ticked) => draft.set({ specialHazards: ticked })}
        />
        <div className="columns">{(['extent', 'localServices'] as const).map(textField)}</div>
        <div className="assessment-fields">
          {estimateNames.map((name) => countField(name, t(`rapid.${name}`), t('figure.unknown')))}
        </div>
        <Checkbox
          label={t('rapid.isCounted')}
          checked={isCounted}
          onChange={(event) => draft.set({ isCounted: event.currentTarget.checked })}
        />
        {(changes.length > 0 || estimateNames.some((name) => counts[name] !== null)) && (
          <Note>
            {changes.length > 0
              ? t('rapid.willChange', { changes: words.list(changes) })
              : t('rapid.noChange')}
          </Note>
        )}
        <h3 className="assessment-part">{t('rapid.ambulancesNeeded')}</h3>
        <div className="assessment-fields">
          {neededTypes.map((type) => countField(type, t(`vehicle.${type}`)))}
        </div>
        <h3 className="assessment-part">{t('rapid.resources')}</h3>
        <div className="assessment-fields" data-across="2">
          {(['ambulancesPresent', 'medicalPosts'] as const).map((name) =>
            countField(name, t(`rapid.${name}`), t('figure.unknown')),
          )}
          {needNames.map((name) => (
            <Choice
              key={name}
              label={t(`rapid.${name}`)}
              value={values[name]}
              options={answers}
              titleOf={(answer) => t(answer === 'unknown' ? 'figure.unknown' : `rapid.${answer}`)}
              onChange={(answer) => draft.set({ [name]: answer })}
            />
          ))}
          {(['commandPost', 'staging', 'access', 'otherNeeds'] as const).map(textField)}
        </div>
        {textField('notes')}
        <h3 className="assessment-part">{t('rapid.team')}</h3>
        <div className="assessment-fields">
          {[...teamUnits, 'others' as const].map((unit) => (
            <TextInput
              key={unit}
              label={t(`rapidTeam.${unit}`)}
              value={values.team[unit] ?? ''}
              onChange={(event) => draft.set({ team: { ...values.team, [unit]: event.currentTarget.value } })}
            />
          ))}
        </div>
      </Form>
    </Section>
  );
}
