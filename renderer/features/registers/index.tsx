import { IconAddressBook } from '@tabler/icons-react';
import { personKind } from '../../../shared/fleet/person';
import { registeredNames } from '../../../shared/fleet/register';
import { nameOf } from '../../../shared/record/fields';
import { bestMatches } from '../../../shared/text/matching';
import type { Feature } from '../../app/feature';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { FilesView } from '../files/FilesView';
import { CountiesView } from '../geography/CountiesView';
import { Hospitals } from './Hospitals';
import { openEntry } from './open-entry';
import { Staff } from './Staff';

const tabs: Tabs = [
  ['registers.hospitals', Hospitals],
  ['registers.staff', Staff],
  ['registers.counties', CountiesView],
  ['registers.files', FilesView],
];

export const registersFeature: Feature = {
  id: 'registers',
  icon: IconAddressBook,
  label: 'registers.title',
  Panel: () => <Tabbed title="registers.title" tabs={tabs} props={{}} />,
  isWide: true,
  actions: tabActions('registers', 'registers.title', tabs),
  search: ({ key, state, words }) =>
    bestMatches(key, state.all(personKind), registeredNames, 3).map(({ item, rank }) => ({
      id: `person/${item.id}`,
      title: nameOf(item)[words.language],
      detail: words.t(`profession.${item.profession}`),
      rank,
      open: () => openEntry('registers.staff', item.id),
    })),
};
