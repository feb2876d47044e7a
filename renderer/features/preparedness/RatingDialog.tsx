import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { hazards, type Hazard } from '../../../shared/incidents/incident';
import { showRisk } from '../../../shared/preparedness/papers';
import {
  bandOf,
  rateRisk,
  riskOf,
  scale,
  type RiskRow,
  type RiskScores,
} from '../../../shared/preparedness/risk';
import { nameOf } from '../../../shared/record/fields';
import { useSender } from '../../app/commands';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { optionsOf, type Option } from '../response/form-fields';
import { Editor, type EditorField, type Values } from './Editor';

const scoresIn = (values: Values): RiskScores => ({
  hazardScore: Number(values.hazardScore),
  vulnerability: Number(values.vulnerability),
  capacity: Number(values.capacity),
});

/** Without `hazard`, it asks which of those not yet scored. */
export function RatingDialog({
  row,
  hazard,
  year,
  onClose,
}: {
  row: RiskRow;
  hazard?: Hazard | undefined;
  year: number;
  onClose(): void;
}): ReactNode {
  const words = useWords();
  const { t } = words;
  const sender = useSender();
  const siteId = row.site.id;
  const cell = row.cells.find((scored) => scored.hazard === hazard);
  const unscored = hazards.filter((one) => !row.cells.some((scored) => scored.hazard === one));
  const points = scale.map((point): Option => [String(point), t(`prep.scale.${point}`)]);
  const which: EditorField = {
    name: 'hazard',
    label: 'prep.hazard',
    type: 'choice',
    options: optionsOf(unscored, (one) => t(`hazard.${one}`)),
  };
  return (
    <Editor
      title={t('prep.rateCell', {
        site: nameOf(row.site),
        hazard: t(hazard ? `hazard.${hazard}` : 'prep.addHazard'),
      })}
      form={`${rateRisk.type}/${siteId}/${year}/${hazard ?? ''}`}
      fields={[
        ...(hazard ? [] : [which]),
        ...(['hazardScore', 'vulnerability', 'capacity'] as const).map((name): EditorField => ({
          name,
          label: `prep.score.${name}`,
          type: 'choice',
          options: points,
          isHalf: name !== 'hazardScore',
        })),
        { name: 'note', label: 'prep.note' },
      ]}
      initial={cell ?? { hazardScore: 3, vulnerability: 3, capacity: 3 }}
      sender={sender}
      save={(values, _, send) =>
        send(rateRisk, {
          siteId,
          year,
          hazard: hazard ?? (values.hazard as Hazard),
          scores: scoresIn(values),
          note: String(values.note),
        })
      }
      actions={
        cell && (
          <Button
            variant="default"
            onClick={async () =>
              (await sender.send(rateRisk, { siteId, year, hazard: cell.hazard, scores: null })) && onClose()
            }
          >
            {t('prep.notApplicable')}
          </Button>
        )
      }
      footer={(values) => {
        const risk = riskOf(scoresIn(values));
        return (
          <Note>
            {t('prep.riskSum', {
              ...scoresIn(values),
              risk: showRisk(risk, words),
              band: t(`prep.band.${bandOf(risk)}`),
            })}
          </Note>
        );
      }}
      onClose={onClose}
    />
  );
}
