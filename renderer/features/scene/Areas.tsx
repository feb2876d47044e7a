import './scene.css';
import { Button, Menu } from '@mantine/core';
import { IconArrowsMove, IconMapPinPlus, IconX } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';
import { removePlace } from '../../../shared/casualties/casualty-commands';
import {
  movePlace,
  placesAt,
  placeTitle,
  placeTypes,
  resizePlace,
  setPlace,
} from '../../../shared/casualties/place';
import type { Point } from '../../../shared/geography/point';
import { useSender } from '../../app/commands';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { pickOnMap, stopPicking } from '../../map/map-store';
import { Empty, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { PlaceCounts } from '../casualties/Counts';
import { togglePlace, useSceneView } from '../casualties/scene-view';
import { useScene } from './active-scene';
import { RadiusForm, RowAction } from './controls';
import { PlaceIcon } from './PlaceIcon';
import { DangerMark, Warnings } from './Warnings';

/** The chosen scene's places. While `isArranging`, the list has room for all, and the picked one shows its size. */
export function Areas({ incidentId, isArranging }: { incidentId: string; isArranging?: boolean }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const scene = useScene({ id: incidentId });
  const places = useSelect((state) => placesAt(state, scene));
  const picked = useSceneView((view) => view.placeId);
  const pick = (place: string, onPick: (point: Point) => unknown): void =>
    pickOnMap(words.t('scene.placing', { place }), onPick);
  useEffect(() => stopPicking, [scene.id]);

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
            py={4}
            leftSection={<PlaceIcon type={place} />}
            onClick={() =>
              pick(words.t(`place.${place}`), (point) =>
                send(setPlace, { incidentId, sceneId: scene.id, place, ...point }),
              )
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
      {!isArranging && <Warnings scene={scene} />}
      {places.length === 0 && <Empty>{words.t('scene.noAreas')}</Empty>}
      <ul className={isArranging ? 'scene-list' : 'scene-list areas'}>
        {places.map((place) => {
          const { id: placeId } = place;
          const title = placeTitle(place, words);
          return (
            <li key={placeId}>
              <button
                className="list-row"
                aria-current={placeId === picked}
                onClick={() => togglePlace(placeId)}
              >
                <PlaceIcon type={place.type} />
                <span className="grow clip">{title}</span>
                <DangerMark place={place} />
                {isArranging ? (
                  <span className="dim">{words.t('layout.metres', { radius: place.radius })}</span>
                ) : (
                  <PlaceCounts placeId={placeId} />
                )}
              </button>
              <RowAction
                label={words.t('scene.move', { place: title })}
                icon={IconArrowsMove}
                onClick={() => pick(title, (point) => send(movePlace, { placeId, ...point }))}
              />
              <RowAction
                label={words.t('scene.remove', { place: title })}
                icon={IconX}
                onClick={() => send(removePlace, { placeId })}
              />
              {isArranging && placeId === picked && (
                <div className="scene-editor">
                  <RadiusForm
                    id={placeId}
                    radius={place.radius}
                    onResize={(radius) => send(resizePlace, { placeId, radius })}
                  />
                </div>
              )}
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
