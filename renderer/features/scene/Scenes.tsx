import { Button, TextInput } from '@mantine/core';
import { IconArrowsMove, IconPencil, IconPlus, IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { scenesOf, sceneTitle, type Scene } from '../../../shared/casualties/scene';
import { addScene, editScene, moveScene, removeScene } from '../../../shared/scene/scene-commands';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { pickOnMap } from '../../map/map-store';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { chooseScene } from './active-scene';
import { RowAction } from './controls';
import { frameScene } from './layout-view';

/** Renames `scene`; without one, names a new scene and asks where it is. */
function NameForm({
  incidentId,
  scene,
  onDone,
}: {
  incidentId: string;
  scene?: Scene;
  onDone(): void;
}): ReactNode {
  const words = useWords();
  const draft = useDraft(`scene-name/${incidentId}/${scene?.id ?? 'new'}`, { name: scene?.name ?? '' });
  const { send, refusal } = useSender(draft);
  const [isTried, setIsTried] = useState(false);
  const name = draft.values.name.trim();
  const finish = (): void => {
    draft.clear();
    onDone();
  };
  const submit = async (): Promise<void> => {
    setIsTried(true);
    if (!name) return;
    if (scene) {
      if (name === scene.name || (await send(editScene, { incidentId, sceneId: scene.id, name }))) finish();
      return;
    }
    pickOnMap(words.t('scene.placing', { place: name }), async (point) => {
      const id = await send(addScene, { incidentId, name, ...point });
      if (!id) return;
      chooseScene({ id, incidentId });
      finish();
    });
  };
  return (
    <Form
      submitLabel={words.t(scene ? 'action.save' : 'layout.placeScene')}
      refusal={refusal}
      onSubmit={submit}
      onCancel={finish}
    >
      <TextInput
        autoFocus
        label={words.t('layout.sceneName')}
        error={isTried && !name && words.t('layout.nameNeeded')}
        {...draft.field('name')}
      />
    </Form>
  );
}

export function Scenes({ chosen }: { chosen: Scene }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const { incidentId } = chosen;
  const scenes = useSelect((state) => scenesOf(state, incidentId));
  const [naming, setNaming] = useState<{ scene?: Scene }>();
  const add = (
    <Button
      variant="default"
      size="compact-xs"
      leftSection={<IconPlus size={14} />}
      onClick={() => setNaming({})}
    >
      {words.t('layout.addScene')}
    </Button>
  );
  return (
    <Section title={words.t('layout.scenes')} action={add}>
      <RefusalNote refusal={refusal} />
      <ul className="scene-list">
        {scenes.map((scene) => {
          const place = sceneTitle(scene, words);
          const site = { incidentId, sceneId: scene.id };
          return (
            <li key={scene.id}>
              <button
                className="list-row"
                aria-current={scenes.length > 1 && scene.id === chosen.id}
                onClick={() => {
                  chooseScene(scene);
                  frameScene(scene);
                }}
              >
                <bdi className="clip">{place}</bdi>
              </button>
              <RowAction
                label={words.t('layout.rename', { place })}
                icon={IconPencil}
                onClick={() => setNaming({ scene })}
              />
              <RowAction
                label={words.t('scene.move', { place })}
                icon={IconArrowsMove}
                onClick={() =>
                  pickOnMap(words.t('scene.placing', { place }), (point) =>
                    send(moveScene, { ...site, ...point }),
                  )
                }
              />
              {scene.id !== incidentId && (
                <RowAction
                  label={words.t('scene.remove', { place })}
                  icon={IconX}
                  onClick={() => send(removeScene, site)}
                />
              )}
            </li>
          );
        })}
      </ul>
      {naming && (
        <NameForm
          key={naming.scene?.id}
          incidentId={incidentId}
          scene={naming.scene}
          onDone={() => setNaming(undefined)}
        />
      )}
    </Section>
  );
}
