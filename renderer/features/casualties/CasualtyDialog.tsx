import type { ReactNode } from 'react';
import { casualtyKind, type Casualty } from '../../../shared/casualties/casualty';
import { moveCasualty, retriageCasualty } from '../../../shared/casualties/casualty-commands';
import { holdsCasualties, placesOf, placeTitle } from '../../../shared/casualties/place';
import { categories } from '../../../shared/casualties/triage';
import { streamName } from '../../../shared/record/event';
import { useSender } from '../../app/commands';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Dialog } from '../../ui/Form';
import { RefusalNote } from '../../ui/Note';
import { StreamHistory } from '../log/Entries';
import { useSceneView } from './scene-view';

export function CasualtyDialog({ casualty }: { casualty: Casualty }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const areas = useSelect((state) =>
    placesOf(state, casualty.incidentId).filter(({ type }) => holdsCasualties(type)),
  );
  const casualtyId = casualty.id;
  return (
    <Dialog
      title={words.t('scene.casualty', { tag: casualty.tag })}
      onClose={() => useSceneView.setState({ casualtyId: null })}
    >
      <div className="stack">
        <span className="dim">{words.t('scene.retriage')}</span>
        <div className="columns" role="group" aria-label={words.t('scene.retriage')}>
          {categories.map((category) => (
            <button
              key={category}
              className="triage-key"
              data-colour={category}
              aria-pressed={category === casualty.category}
              onClick={() => void send(retriageCasualty, { casualtyId, category })}
            >
              {words.t(`category.${category}`)}
            </button>
          ))}
        </div>
        <Choice
          label={words.t('scene.area')}
          value={casualty.placeId ?? ''}
          options={['', ...areas.map(({ id }) => id)]}
          titleOf={(id) =>
            placeTitle(
              areas.find((area) => area.id === id),
              words,
            )
          }
          onChange={(id) => void send(moveCasualty, { casualtyId, placeId: id || null })}
        />
        <RefusalNote refusal={refusal} />
        <StreamHistory stream={streamName(casualtyKind.name, casualtyId)} />
      </div>
    </Dialog>
  );
}
