import { Button, Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { placesAt } from '../../../shared/casualties/place';
import { protectionLevels, type Scene } from '../../../shared/casualties/scene';
import type { Incident } from '../../../shared/incidents/incident';
import { editScene } from '../../../shared/scene/scene-commands';
import { layOutScene } from '../../../shared/scene/standard-layout';
import { compassBearings, describeWind } from '../../../shared/scene/wind';
import { useSender, type Sender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Confirm } from '../../ui/Confirm';
import { Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { useScene } from './active-scene';
import { Areas } from './Areas';
import { frameScene } from './layout-view';
import { Scenes } from './Scenes';
import { Warnings } from './Warnings';
import { Zones } from './Zones';

function Conditions({ scene }: { scene: Scene }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const draft = useDraft(`layout/${scene.id}`, { withZones: true });
  const hasPlaces = useSelect((state) => placesAt(state, scene).length > 0);
  const site = { incidentId: scene.incidentId, sceneId: scene.id };
  const windOf = (option: string): number | null => (option === 'null' ? null : Number(option));
  const layOut = async (sender: Sender['send']): Promise<string | undefined> => {
    const id = await sender(layOutScene, { ...site, ...draft.values });
    if (id) frameScene(scene);
    return id;
  };
  return (
    <Section>
      <div className="columns">
        <Choice
          label={words.t('wind.label')}
          value={String(scene.windFrom)}
          options={[...new Set([null, ...compassBearings, scene.windFrom])].map(String)}
          titleOf={(option) => describeWind(windOf(option), words)}
          onChange={(option) => void send(editScene, { ...site, windFrom: windOf(option) })}
        />
        <Choice
          label={words.t('protection.label')}
          value={scene.protection ?? 'unset'}
          options={['unset', ...protectionLevels] as const}
          titleOf={(level) => words.t(`protection.${level}`)}
          onChange={(level) =>
            void send(editScene, { ...site, protection: level === 'unset' ? null : level })
          }
        />
      </div>
      <div className="row">
        {hasPlaces ? (
          <Confirm label={words.t('layout.again')} question={words.t('layout.againQuestion')} act={layOut} />
        ) : (
          <Button onClick={() => layOut(send)}>{words.t('layout.standard')}</Button>
        )}
        <Checkbox
          size="xs"
          label={words.t('layout.withZones')}
          checked={draft.values.withZones}
          onChange={(event) => draft.set({ withZones: event.currentTarget.checked })}
        />
      </div>
      {scene.windFrom === null && <p className="dim">{words.t('wind.needed')}</p>}
      <RefusalNote refusal={refusal} />
      <Warnings scene={scene} />
    </Section>
  );
}

export function LayoutView({ incident }: { incident: Incident }): ReactNode {
  const scene = useScene(incident);
  return (
    <>
      <Conditions scene={scene} />
      <Scenes chosen={scene} />
      <Zones scene={scene} />
      <Areas incidentId={incident.id} isArranging />
    </>
  );
}
