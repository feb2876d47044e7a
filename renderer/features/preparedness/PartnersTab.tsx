import type { ReactNode } from 'react';
import { agreementColumns, contactColumns, partnerColumns } from '../../../shared/preparedness/listings';
import { partnersSheet } from '../../../shared/preparedness/papers';
import { agreements, contacts, partners, sectors, withPartner } from '../../../shared/preparedness/partners';
import { optionsOf } from '../response/form-fields';
import type { EditorField } from './Editor';
import { ListSection } from './lists';
import { Toolbar, useReading } from './parts';

export function PartnersTab(): ReactNode {
  const reading = useReading();
  const { state, words } = reading;
  const listed = partners.all(state);
  const partnerField: EditorField = {
    name: 'partnerId',
    label: 'prep.partner',
    type: 'choice',
    options: listed.map(({ id, name }) => [id, name]),
  };
  return (
    <>
      <Toolbar reading={reading} sheet={partnersSheet} name="prep.tab.partners">
        <b>{words.t('prep.paper.partners')}</b>
      </Toolbar>
      <ListSection
        texts={['prep.partners', 'prep.addPartner', 'prep.noPartners']}
        reading={reading}
        list={partners}
        rows={listed}
        columns={partnerColumns}
        nameOf={({ name }) => name}
        fields={[
          { name: 'name', label: 'prep.name', isRequired: true, isHalf: true },
          {
            name: 'sector',
            label: 'prep.sector',
            type: 'choice',
            isHalf: true,
            options: optionsOf(sectors, (sector) => words.t(`prep.sector.${sector}`)),
          },
          { name: 'role', label: 'prep.role' },
        ]}
      />
      {listed.length > 0 && (
        <>
          <ListSection
            texts={['prep.contacts', 'prep.addContact', 'prep.noContacts']}
            reading={reading}
            list={contacts}
            rows={withPartner(state, contacts.all(state))}
            columns={contactColumns}
            nameOf={({ name }) => name}
            fields={[
              { name: 'name', label: 'prep.name', isRequired: true },
              partnerField,
              { name: 'position', label: 'prep.position', isHalf: true },
              { name: 'phone', label: 'prep.phone', isHalf: true },
            ]}
          />
          <ListSection
            texts={['prep.agreements', 'prep.addAgreement', 'prep.noAgreements']}
            reading={reading}
            list={agreements}
            rows={withPartner(state, agreements.all(state))}
            columns={agreementColumns}
            nameOf={({ subject }) => subject}
            fields={[
              { name: 'subject', label: 'prep.subject', isRequired: true },
              partnerField,
              { name: 'signedOn', label: 'prep.signedOn', type: 'day', isHalf: true },
              { name: 'expiresOn', label: 'prep.expiresOn', type: 'day', isHalf: true },
            ]}
          />
        </>
      )}
    </>
  );
}
