import { Autocomplete, Button, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { countFields, tolls } from '../../../shared/reports/count';
import { useWords } from '../../app/words';
import { readBox, singleBoxes, type Box, type TypedArea } from './typed-areas';

interface AreaFieldsProps {
  row: number;
  typed: TypedArea;
  knownAreas: readonly string[];
  onChange(typed: TypedArea): void;
  onRemove(): void;
}

export function AreaFields({ row, typed, knownAreas, onChange, onRemove }: AreaFieldsProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const propsOf = (box: Box) => ({
    inputMode: 'numeric' as const,
    value: typed[box] ?? '',
    error: readBox(typed, box, words).error,
    onChange: (event: { currentTarget: { value: string } }) =>
      onChange({ ...typed, [box]: event.currentTarget.value }),
  });
  return (
    <div className="stack reported-area">
      <div className="columns">
        <Autocomplete
          label={t('unitReport.area', { row })}
          data={knownAreas}
          value={typed.area}
          onChange={(area) => onChange({ ...typed, area })}
        />
        <div className="row">
          <span className="grow" />
          <Button variant="default" onClick={onRemove}>
            {t('unitReport.removeArea')}
          </Button>
        </div>
      </div>
      <table className="figure-table">
        <thead>
          <tr>
            <td />
            {countFields.map((field) => (
              <th key={field}>{t(`count.${field}`)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tolls.map((toll) => (
            <tr key={toll}>
              <th scope="row">{t(`unitReport.${toll}`)}</th>
              {countFields.map((field) => (
                <td key={field}>
                  <TextInput
                    aria-label={`${t(`figure.${toll}`)}: ${t(`count.${field}`)}`}
                    {...propsOf(`${toll}.${field}`)}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="columns">
        {singleBoxes.map((box) => (
          <TextInput
            key={box}
            label={t(box === 'affected' ? 'item.affected' : `unitReport.${box}`)}
            {...propsOf(box)}
          />
        ))}
      </div>
    </div>
  );
}
