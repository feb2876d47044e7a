import { Button, Menu } from '@mantine/core';
import { IconArrowsMove, IconCircle, IconPolygon, IconX } from '@tabler/icons-react';
import { Fragment, useEffect, type ReactNode } from 'react';
import type { Scene } from '../../../shared/casualties/scene';
import { roundPoint } from '../../../shared/geography/point';
import { movedTo, outlineOf, type Shape } from '../../../shared/scene/shape';
import {
  drawZone,
  markSector,
  removeZone,
  reshapeZone,
  searchStates,
  usualZoneRadius,
  zonesAt,
  zoneTitle,
  zoneTypes,
  type Zone,
  type ZoneType,
} from '../../../shared/scene/zone';
import { useSender, type Sender } from '../../app/commands';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { pickOnMap } from '../../map/map-store';
import { Choice } from '../../ui/Choice';
import { Empty, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { RadiusForm, RowAction } from './controls';
import { toggleZone, useLayoutView } from './layout-view';

const CORNERS_FROM_A_CIRCLE = 8;

function ZoneRow({ zone, send }: { zone: Zone; send: Sender['send'] }): ReactNode {
  const words = useWords();
  const { id: zoneId, shape } = zone;
  const isPicked = useLayoutView((view) => view.zoneId === zoneId);
  const place = zoneTitle(zone, words);
  const reshape = (to: Shape): Promise<string | undefined> => send(reshapeZone, { zoneId, shape: to });
  return (
    <li>
      <button className="list-row" aria-current={isPicked} onClick={() => toggleZone(zoneId)}>
        <span className="zone-icon" data-zone={zone.type}>
          {'corners' in shape ? <IconPolygon size={18} aria-hidden /> : <IconCircle size={18} aria-hidden />}
        </span>
        <span className="grow clip">{place}</span>
        {'radius' in shape && (
          <span className="dim">{words.t('layout.metres', { radius: shape.radius })}</span>
        )}
      </button>
      {zone.type === 'sector' && (
        <Choice
          hideLabel
          label={words.t('sector.state', { place })}
          value={zone.search}
          options={searchStates}
          titleOf={(search) => words.t(`sector.${search}`)}
          onChange={(search) => void send(markSector, { zoneId, search })}
        />
      )}
      <RowAction
        label={words.t('scene.move', { place })}
        icon={IconArrowsMove}
        onClick={() =>
          pickOnMap(words.t('scene.placing', { place }), (point) => reshape(movedTo(shape, point)))
        }
      />
      <RowAction
        label={words.t('scene.remove', { place })}
        icon={IconX}
        onClick={() => send(removeZone, { zoneId })}
      />
      {isPicked && (
        <div className="scene-editor">
          {'corners' in shape ? (
            <p className="dim">{words.t('layout.cornersHelp')}</p>
          ) : (
            <RadiusForm
              id={zoneId}
              radius={shape.radius}
              onResize={(radius) => reshape({ ...shape, radius })}
            >
              <Button
                variant="default"
                onClick={() => reshape({ corners: outlineOf(shape, CORNERS_FROM_A_CIRCLE).map(roundPoint) })}
              >
                {words.t('layout.toPolygon')}
              </Button>
            </RadiusForm>
          )}
        </div>
      )}
    </li>
  );
}

export function Zones({ scene }: { scene: Scene }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const zones = useSelect((state) => zonesAt(state, scene));
  useEffect(() => () => useLayoutView.setState({ zoneId: null, drawing: null }), [scene.id]);

  const drawCircle = (zone: ZoneType): void =>
    pickOnMap(words.t('scene.placing', { place: words.t(`hazardZone.${zone}`) }), async (point) => {
      const shape = { ...point, radius: usualZoneRadius[zone] };
      const zoneId = await send(drawZone, { incidentId: scene.incidentId, sceneId: scene.id, zone, shape });
      if (zoneId) useLayoutView.setState({ zoneId });
    });

  const drawMenu = (
    <Menu position="bottom-end" returnFocus={false}>
      <Menu.Target>
        <Button variant="default" size="compact-xs" leftSection={<IconPolygon size={14} />}>
          {words.t('layout.draw')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {zoneTypes.map((type) => {
          const values = { zone: words.t(`hazardZone.${type}`) };
          return (
            <Fragment key={type}>
              <Menu.Item leftSection={<IconCircle size={16} />} onClick={() => drawCircle(type)}>
                {words.t('layout.asCircle', values)}
              </Menu.Item>
              <Menu.Item
                leftSection={<IconPolygon size={16} />}
                onClick={() => useLayoutView.setState({ drawing: type, zoneId: null })}
              >
                {words.t('layout.asPolygon', values)}
              </Menu.Item>
            </Fragment>
          );
        })}
      </Menu.Dropdown>
    </Menu>
  );

  return (
    <Section title={words.t('layout.zones')} action={drawMenu}>
      <RefusalNote refusal={refusal} />
      {zones.length === 0 && <Empty>{words.t('layout.noZones')}</Empty>}
      <ul className="scene-list">
        {zones.map((zone) => (
          <ZoneRow key={zone.id} zone={zone} send={send} />
        ))}
      </ul>
    </Section>
  );
}
