import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Hospital } from '../../../shared/fleet/hospital';
import { describePlace } from '../../../shared/geography/describe';
import { nameOf } from '../../../shared/record/fields';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, PanelHead, Section } from '../../ui/layout';
import { openEntry } from '../registers/open-entry';

export function HospitalView({ hospital }: { hospital: Hospital }): ReactNode {
  const words = useWords();
  return (
    <>
      <PanelHead
        title={<bdi>{nameOf(hospital)[words.language]}</bdi>}
        detail={describePlace(hospital, words, currentState())}
      >
        <Button variant="default" onClick={() => openEntry('registers.hospitals', hospital.id)}>
          {words.t('registers.edit')}
        </Button>
      </PanelHead>
      <Section>
        {hospital.beds !== null && <p>{words.t('fleet.beds', { total: hospital.beds })}</p>}
        <p>{words.list(hospital.services.map((service) => words.t(`service.${service}`)))}</p>
        <p>
          <Code>{hospital.phone}</Code>
        </p>
      </Section>
    </>
  );
}
