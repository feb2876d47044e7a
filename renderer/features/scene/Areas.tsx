import { ActionIcon, Button, Menu } from '@mantine/core';
import { IconArrowsMove, IconMapPinPlus, IconX } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';
import { removePlace } from '../../../shared/casualties/casualty-commands';
import { movePlace, placesOf, placeTitle, placeTypes, setPlace } from '../../../shared/casualties/place';
import type { Point } from '../../../shared/geography/point';
import { useSender } from '../../app/commands';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { pickOnMap, stopPicking } from '../../map/map-store';
import { Empty, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { PlaceCounts } from '../casualties/Counts';
import { PlaceIcon } from './PlaceIcon';
import { togglePlace, useSceneView } from '../casualties/scene-view';

export function Areas({ incidentId }: { incidentId: string }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const places = useSelect((state) => placesOf(state, incidentId));
  const picked = useSceneView((view) => view.placeId);
  const pick = (place: string, onPick: (point: Point) => unknown): void =>
    pickOnMap(words.t('scene.placing', { place }), onPick);
  useEffect(() => stopPicking, []);

  const addMenu = (
    <Menu position="bottom-end" returnFocus={false}>
      <Menu.Target>
        <Button variant="default" size="compact-xs" leftSection={<IconMapPinPlus size={14} />}>
          {words.t('scene.addArea')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {placeTypes.map((place) => (
          <Menu.Item
            key={place}
            leftSection={<PlaceIcon type={place} />}
            onClick={() =>
              pick(words.t(`place.${place}`), (point) => send(setPlace, { incidentId, place, ...point }))
            }
          >
            {words.t(`place.${place}`)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );

  return (
    <Section title={words.t('scene.areas')} action={addMenu}>
      <RefusalNote refusal={refusal} />
      {places.length === 0 && <Empty>{words.t('scene.noAreas')}</Empty>}
      <ul className="areas">
        {places.map(({ id: placeId, ...place }) => {
          const title = placeTitle(place, words);
          const buttons = [
            [
              'scene.move',
              IconArrowsMove,
              () => pick(title, (point) => send(movePlace, { placeId, ...point })),
            ],
            ['scene.remove', IconX, () => send(removePlace, { placeId })],
          ] as const;
          return (
            <li key={placeId}>
              <button
                className="list-row"
                aria-current={placeId === picked}
                onClick={() => togglePlace(placeId)}
              >
                <PlaceIcon type={place.type} />
                <span className="grow clip">{title}</span>
                <PlaceCounts placeId={placeId} />
              </button>
              {buttons.map(([key, Icon, run]) => {
                const label = words.t(key, { place: title });
                return (
                  <ActionIcon
                    key={key}
                    variant="subtle"
                    color="gray"
                    size={26}
                    aria-label={label}
                    title={label}
                    onClick={() => void run()}
                  >
                    <Icon size={14} />
                  </ActionIcon>
                );
              })}
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
