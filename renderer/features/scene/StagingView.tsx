import './scene.css';
import { Button, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Scene } from '../../../shared/casualties/scene';
import { unitKind, type Unit } from '../../../shared/fleet/unit';
import type { Incident } from '../../../shared/incidents/incident';
import { byId, type State } from '../../../shared/record/entities';
import { isPresent, stayKind, staysAt, type Stay } from '../../../shared/scene/staging';
import {
  checkIn,
  recallToStaging,
  releaseFromStaging,
  sendForward,
} from '../../../shared/scene/staging-commands';
import { describeSpan } from '../../../shared/text/durations';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Empty, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { useScene } from './active-scene';
import { SceneSwitcher } from './SceneSwitcher';

function expectedUnits(state: State, incidentId: string): Unit[] {
  const here = new Set(
    state
      .where(stayKind, 'incidentId', incidentId)
      .flatMap((stay) => (isPresent(state, stay) ? stay.name : [])),
  );
  return state
    .where(unitKind, 'incidentId', incidentId)
    .filter(({ id, status }) => status !== 'transporting' && !here.has(id))
    .sort(byId);
}

function StayRow({ stay }: { stay: Stay }): ReactNode {
  const words = useWords();
  const now = useNow(5000);
  const { send, refusal } = useSender();
  const { id: stayId, name } = stay;
  const draft = useDraft(`stay/${stayId}`, { task: '' });
  const vehicle = useSelect((state) => (stay.isUnit ? state.get(unitKind, name)?.vehicle : undefined));
  const isWaiting = stay.status === 'waiting';
  const span = describeSpan(now - Date.parse(stay.since), words);
  return (
    <li className="stay">
      <div className="row">
        <b className="clip" title={name}>
          {stay.isUnit ? <Code>{name}</Code> : <bdi>{name}</bdi>}
        </b>
        <span className="grow clip dim">{vehicle && words.t(`vehicle.${vehicle}`)}</span>
        <span className="whole">
          {words.t(isWaiting ? 'staging.waited' : 'staging.forwardFor', { span })}
        </span>
      </div>
      <form
        className="row"
        onSubmit={async (event) => {
          event.preventDefault();
          if (await send(sendForward, { stayId, ...draft.values })) draft.clear();
        }}
      >
        {isWaiting ? (
          <>
            <TextInput
              className="grow"
              aria-label={words.t('staging.task')}
              placeholder={words.t('staging.task')}
              {...draft.field('task')}
            />
            <Button type="submit" variant="default">
              {words.t('staging.sendForward')}
            </Button>
          </>
        ) : (
          <>
            <span className="grow prose">
              <bdi>{stay.task}</bdi>
            </span>
            <Button variant="default" onClick={() => send(recallToStaging, { stayId })}>
              {words.t('staging.recall')}
            </Button>
          </>
        )}
        {/* The next row moves under the pointer, and a double click must not release it too. */}
        <Button
          variant="default"
          onClick={(event) => event.detail < 2 && send(releaseFromStaging, { stayId })}
        >
          {words.t('staging.release')}
        </Button>
      </form>
      <RefusalNote refusal={refusal} />
    </li>
  );
}

function CheckIn({ scene }: { scene: Scene }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const draft = useDraft(`check-in/${scene.id}`, { resource: '' });
  const expected = useSelect((state) => expectedUnits(state, scene.incidentId));
  const arrive = (resource: string): Promise<string | undefined> =>
    send(checkIn, { incidentId: scene.incidentId, sceneId: scene.id, resource });
  return (
    <Section>
      <form
        className="scene-fields"
        onSubmit={async (event) => {
          event.preventDefault();
          if (draft.values.resource.trim() && (await arrive(draft.values.resource))) draft.clear();
        }}
      >
        <TextInput className="grow" label={words.t('staging.resource')} {...draft.field('resource')} />
        <Button type="submit">{words.t('staging.checkIn')}</Button>
      </form>
      <RefusalNote refusal={refusal} />
      {expected.length > 0 && (
        <>
          <p className="dim">{words.t('staging.expected')}</p>
          <div className="expected-units">
            {expected.map(({ id, status }) => (
              <Button
                key={id}
                variant="default"
                size="compact-xs"
                aria-label={words.t('staging.checkInUnit', { code: id })}
                title={words.t(`status.${status}`)}
                onClick={(event) => event.detail < 2 && arrive(id)}
              >
                <Code>{id}</Code>
              </Button>
            ))}
          </div>
        </>
      )}
    </Section>
  );
}

export function StagingView({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const scene = useScene(incident);
  const stays = useSelect((state) => staysAt(state, scene.id));
  return (
    <>
      <SceneSwitcher incident={incident} />
      <CheckIn scene={scene} />
      {(['waiting', 'forward'] as const).map((status) => {
        const listed = stays.filter((stay) => stay.status === status);
        return (
          <Section
            key={status}
            title={words.t(`staging.${status}`)}
            action={<b>{words.number(listed.length)}</b>}
          >
            {listed.length === 0 && <Empty>{words.t(`staging.none.${status}`)}</Empty>}
            <ul>
              {listed.map((stay) => (
                <StayRow key={stay.id} stay={stay} />
              ))}
            </ul>
          </Section>
        );
      })}
    </>
  );
}
