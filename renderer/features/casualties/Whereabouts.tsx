import { Button } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { Casualty } from '../../../shared/casualties/casualty';
import { moveCasualty, setWhereabouts } from '../../../shared/casualties/casualty-commands';
import { describeWhereabouts } from '../../../shared/casualties/describe';
import { holdsCasualties, placesOf, placeTitle } from '../../../shared/casualties/place';
import { scenesOf, sceneTitle } from '../../../shared/casualties/scene';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { distanceKm } from '../../../shared/geography/point';
import { requireIncident } from '../../../shared/incidents/incident';
import { nameOf } from '../../../shared/record/fields';
import { useSender } from '../../app/commands';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { RefusalNote } from '../../ui/Note';

const NEAREST_HOSPITALS = 25;

/** Moves a casualty other than by a vehicle load. Choosing does nothing until it is confirmed: arrow keys pass every option. */
export function Whereabouts({ casualty }: { casualty: Casualty }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const [chosen, setChosen] = useState('');
  const { id: casualtyId, incidentId, status } = casualty;
  const state = currentState();
  const hospitals = useMemo(() => {
    const incident = requireIncident(currentState(), incidentId);
    const near = currentState()
      .where(hospitalKind, 'retired', false)
      .map((hospital) => ({ hospital, km: distanceKm(hospital, incident) }));
    return near
      .sort((a, b) => a.km - b.km)
      .slice(0, NEAREST_HOSPITALS)
      .map(({ hospital }) => hospital);
  }, [incidentId]);

  const scenes = scenesOf(state, incidentId);
  const moves = new Map<string, [title: string, act: () => Promise<unknown>]>();
  for (const place of status === 'at-scene' ? placesOf(state, incidentId) : []) {
    const scene = scenes.length > 1 && scenes.find(({ id }) => id === place.sceneId);
    const title = [placeTitle(place, words), scene && sceneTitle(scene, words)].filter(Boolean).join(' · ');
    if (holdsCasualties(place.type) && place.id !== casualty.placeId)
      moves.set(place.id, [title, () => send(moveCasualty, { casualtyId, placeId: place.id })]);
  }
  for (const next of ['at-scene', 'released', 'left'] as const) {
    if (next !== status)
      moves.set(next, [
        words.t(`whereabouts.${next}`),
        () => send(setWhereabouts, { casualtyId, status: next }),
      ]);
  }
  for (const { id: hospitalId, ...hospital } of hospitals) {
    const title = words.t('casualty.reached', { hospital: nameOf(hospital) });
    moves.set(hospitalId, [
      title,
      () => send(setWhereabouts, { casualtyId, status: 'at-hospital', hospitalId }),
    ]);
  }

  return (
    <>
      <p>
        <b>{describeWhereabouts(casualty, state, words)}</b>{' '}
        <span className="dim">{words.t('fleet.since', { time: words.time(casualty.placedAt) })}</span>
      </p>
      <div className="row">
        <div className="grow">
          <Choice
            hideLabel
            label={words.t('casualty.moveTo')}
            value={chosen}
            options={['', ...moves.keys()]}
            titleOf={(key) => moves.get(key)?.[0] ?? words.t('casualty.moveTo')}
            onChange={setChosen}
          />
        </div>
        <Button variant="default" onClick={async () => (await moves.get(chosen)?.[1]()) && setChosen('')}>
          {words.t('casualty.move')}
        </Button>
      </div>
      <RefusalNote refusal={refusal} />
    </>
  );
}
