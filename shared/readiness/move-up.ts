import { z } from 'zod';
import { requireCode } from '../coding/parse-code';
import { refuseLoadedUnit } from '../distribution/load-rules';
import { postSchema, requireUnit, unitKind } from '../fleet/unit';
import { pointShape } from '../geography/point';
import { requireInServiceArea } from '../geography/service-area';
import { nearestSettlement } from '../geography/settlements';
import { townName } from '../geography/towns';
import { defineChange, defineCommand, type Domain } from '../record/define';
import { nameOf, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';

const unitPosted = defineChange(unitKind, {
  type: 'unit.posted',
  data: z.object({ post: postSchema.nullable() }),
  correctable: 'strike',
  apply: (unit, { post }) => ({ ...unit, post }),
  describe: ({ post }, { words, entityId: code }) =>
    post ? words.t('log.movedUp', { code, place: post.name }) : words.t('log.recalled', { code }),
});

export const moveUp = defineCommand(
  'unit.moveUp',
  { code: reference, ...pointShape, name: optionalLine, nameEn: optionalLine },
  ({ code, lat, lon, ...named }, { state }) => {
    const unit = requireUnit(state, requireCode(code, 'unit').code);
    if (unit.status !== 'ready') throw new Refusal('unit.notReady', { code: unit.id });
    refuseLoadedUnit(state, unit.id);
    requireInServiceArea({ lat, lon });
    const name = named.name ? nameOf(named) : townName(nearestSettlement(state, { lat, lon }));
    return [unitPosted.on(unit.id, { post: { lat, lon, name } })];
  },
);

export const recallUnit = defineCommand('unit.recall', { code: reference }, ({ code }, { state }) => {
  const unit = requireUnit(state, requireCode(code, 'unit').code);
  if (!unit.post) throw new Refusal('command.noChange');
  return [unitPosted.on(unit.id, { post: null })];
});

export const moveUpDomain: Domain = { events: [unitPosted], commands: [moveUp, recallUnit] };
