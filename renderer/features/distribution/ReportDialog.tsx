import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Scene } from '../../../shared/casualties/scene';
import { hospitalAlerts, reportCapacity } from '../../../shared/distribution/capacity-report';
import { placesBy, sentColours, totalOf, type SentColour } from '../../../shared/distribution/places';
import type { Room } from '../../../shared/distribution/room';
import { MOST_TRAVEL_MINUTES, ownMinutes, setTravelTime } from '../../../shared/distribution/travel-time';
import { MOST_BEDS, services, type Hospital } from '../../../shared/fleet/hospital';
import { travelMinutes } from '../../../shared/geography/travel';
import { nameOf } from '../../../shared/record/fields';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { Dialog, Form } from '../../ui/Form';
import { Ticks } from '../../ui/Ticks';
import { readNumber, typedNumber, useTypedInstant } from '../../ui/typed-values';

export function ReportDialog({ room, onClose }: { room: Room; onClose(): void }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { hospital, report, arrived, promised, inbound } = room;
  const [wasTried, setWasTried] = useState(false);
  // Less those handed over, so that saving the form unchanged does not give their beds away again.
  const standing = (colour: SentColour): string =>
    typedNumber(report && Math.max(0, report.capacity[colour] - arrived[colour]), words);
  const draft = useDraft(`capacity/${hospital.id}`, {
    red: standing('red'),
    yellow: standing('yellow'),
    green: standing('green'),
    services: (report ?? hospital).services,
    alert: report?.alert ?? 'white',
    when: '',
  });
  const { send, refusal } = useSender(draft);
  const typed = (colour: SentColour) =>
    readNumber(draft.values[colour], { min: 0, max: MOST_BEDS, isWhole: true }, words);
  const when = useTypedInstant(draft.values.when);
  const expected = totalOf(promised) + totalOf(inbound);

  async function save(): Promise<void> {
    setWasTried(true);
    if (when.error || sentColours.some((colour) => typed(colour).value === undefined)) return;
    const { services: offered, alert } = draft.values;
    const capacity = placesBy((colour) => typed(colour).value ?? 0);
    if (
      !(await send(reportCapacity, {
        hospitalId: hospital.id,
        capacity,
        services: offered,
        alert,
        at: when.value,
      }))
    )
      return;
    draft.clear();
    onClose();
  }

  return (
    <Dialog title={t('capacity.reportOf', { hospital: nameOf(hospital) })} onClose={onClose}>
      <Form submitLabel={t('action.save')} refusal={refusal} onSubmit={save} onCancel={onClose}>
        <p className="dim">
          {t('capacity.ask')} {expected > 0 && t('capacity.askExpected', { total: expected })}
        </p>
        <div className="columns">
          {sentColours.map((colour) => (
            <TextInput
              key={colour}
              data-autofocus={colour === 'red' || undefined}
              inputMode="numeric"
              label={t(`category.${colour}`)}
              error={
                typed(colour).error ?? (wasTried && typed(colour).value === undefined && t('field.required'))
              }
              onFocus={(event) => event.currentTarget.select()}
              {...draft.field(colour)}
            />
          ))}
        </div>
        <Ticks
          label={t('capacity.services')}
          values={draft.values.services}
          options={services}
          titleOf={(service) => t(`service.${service}`)}
          onChange={(ticked) => draft.set({ services: ticked })}
        />
        <Segments
          label={t('capacity.alert')}
          value={draft.values.alert}
          options={hospitalAlerts}
          titleOf={(alert) => t(`hospitalAlert.${alert}`)}
          onChange={(alert) => draft.set({ alert })}
        />
        <TextInput label={t('capacity.when')} error={when.error} {...draft.field('when')} />
      </Form>
    </Dialog>
  );
}

export function TravelDialog({
  hospital,
  scene,
  onClose,
}: {
  hospital: Hospital;
  scene: Scene;
  onClose(): void;
}): ReactNode {
  const words = useWords();
  const { t } = words;
  const own = useSelect((state) => ownMinutes(state, scene.id, hospital.id));
  const draft = useDraft(`travel/${scene.id}/${hospital.id}`, { minutes: typedNumber(own, words) });
  const { send, refusal } = useSender(draft);
  const { value = null, error } = readNumber(
    draft.values.minutes,
    { min: 1, max: MOST_TRAVEL_MINUTES, isWhole: true },
    words,
  );

  async function save(): Promise<void> {
    const fields = {
      incidentId: scene.incidentId,
      sceneId: scene.id,
      hospitalId: hospital.id,
      minutes: value,
    };
    if (error || (value !== own && !(await send(setTravelTime, fields)))) return;
    draft.clear();
    onClose();
  }

  return (
    <Dialog title={nameOf(hospital)[words.language]} onClose={onClose}>
      <Form submitLabel={t('action.save')} refusal={refusal} onSubmit={save} onCancel={onClose}>
        <TextInput
          data-autofocus
          inputMode="numeric"
          label={t('capacity.ownMinutes')}
          error={error}
          {...draft.field('minutes')}
        />
        <p className="dim">
          {t('capacity.estimate', { minutes: Math.ceil(travelMinutes(scene, hospital)) })}
        </p>
      </Form>
    </Dialog>
  );
}
