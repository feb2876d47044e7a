import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { scenesOf, sceneTitle } from '../../../shared/casualties/scene';
import type { Incident } from '../../../shared/incidents/incident';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { chooseScene, useScene } from './active-scene';

export function SceneSwitcher({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const scenes = useSelect((state) => scenesOf(state, incident.id));
  const scene = useScene(incident);
  if (scenes.length < 2) return null;
  return (
    <NativeSelect
      size="xs"
      mx={14}
      mt={10}
      aria-label={words.t('layout.workingAt')}
      value={scene.id}
      data={scenes.map((each) => ({ value: each.id, label: sceneTitle(each, words) }))}
      onChange={(event) => chooseScene({ id: event.currentTarget.value, incidentId: incident.id })}
    />
  );
}
