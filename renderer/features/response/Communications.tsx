import type { ReactNode } from 'react';
import {
  addressText,
  checkInLimits,
  checkLink,
  linkConditions,
  linkLayers,
  linkMedia,
  partiesOf,
  removeLink,
  saveLink,
  type Link,
  type Party,
} from '../../../shared/response/links';
import { linksSheet } from '../../../shared/response/papers';
import type { Words } from '../../../shared/text/words';
import { useWords } from '../../app/words';
import { typedNumber } from '../../ui/typed-values';
import { CommandButton } from './CommandButton';
import { DueBy, Entry, EntryList, Standing, useWholeRecord, type ViewProps } from './EntryList';
import { optionsOf, type Field } from './form-fields';
import { officerNames, placeNames } from './names';

const tones = { untested: 'open', working: 'done', poor: 'under-way', down: 'bad' } as const;

function linkFields(
  link: Partial<Link>,
  words: Words,
): Field<'layer' | 'medium' | 'address' | 'everyMinutes'>[] {
  const layers = optionsOf(linkLayers, (layer) => words.t(`linkLayer.${layer}`));
  const media = optionsOf(linkMedia, (medium) => words.t(`linkMedium.${medium}`));
  return [
    {
      name: 'layer',
      label: 'comms.layer',
      type: 'choice',
      options: layers,
      initial: link.layer,
      isHalf: true,
    },
    {
      name: 'medium',
      label: 'comms.medium',
      type: 'choice',
      options: media,
      initial: link.medium,
      isHalf: true,
    },
    { name: 'address', label: 'comms.address', initial: link.address, isHalf: true },
    {
      name: 'everyMinutes',
      label: 'comms.every',
      type: 'number',
      ...checkInLimits,
      isWhole: true,
      initial: typedNumber(link.everyMinutes, words),
      isHalf: true,
    },
  ];
}

function LinkRow({ link, isLive }: { link: Link; isLive: boolean }): ReactNode {
  const words = useWords();
  const { id: linkId, incidentId, party, layer, medium, address, condition, checkedAt } = link;
  const title = words.t(`linkMedium.${medium}`);
  return (
    <div className="response-link" role="group" aria-label={words.t(`linkLayer.${layer}`)}>
      <span className="dim">{words.t(`linkLayer.${layer}`)}</span>
      <span className="prose">
        {title} {addressText(address)}
      </span>
      <Standing tone={tones[condition]}>
        {words.t(`linkCondition.${condition}`)} {checkedAt && words.time(checkedAt)}
      </Standing>
      {isLive && (
        <div className="row">
          {linkConditions.map((found) => (
            <CommandButton
              key={found}
              label={`linkCondition.${found}`}
              command={checkLink}
              given={{ linkId, condition: found }}
            />
          ))}
          <CommandButton
            look="link"
            label="response.change"
            about={party}
            command={saveLink}
            given={{ incidentId, linkId, party }}
            fields={linkFields(link, words)}
          />
          <CommandButton look="link" label="comms.remove" command={removeLink} given={{ linkId }} fields={[]}>
            <p>{words.t('comms.removeAsk', { link: words.list([party, title]) })}</p>
          </CommandButton>
        </div>
      )}
    </div>
  );
}

function PartyEntry({
  incident,
  party: { name, links, inUse, checkInDue },
}: ViewProps & { party: Party }): ReactNode {
  const words = useWords();
  const isLive = !incident.endedAt;
  const layer = linkLayers.find((each) => links.every((link) => link.layer !== each));
  return (
    <Entry
      title={name}
      standing={
        inUse
          ? [tones[inUse.condition], words.t('comms.use', { medium: words.t(`linkMedium.${inUse.medium}`) })]
          : ['bad', words.t('comms.cutOff')]
      }
      details={[links.length === 1 && words.t('comms.noBackup')]}
      due={isLive && <DueBy label="comms.checkInBy" at={checkInDue} />}
      actions={
        isLive &&
        layer && (
          <CommandButton
            label="comms.addLayer"
            about={name}
            command={saveLink}
            given={{ incidentId: incident.id, party: name }}
            fields={linkFields({ layer }, words)}
          />
        )
      }
    >
      {links.map((link) => (
        <LinkRow key={link.id} link={link} isLive={isLive} />
      ))}
    </Entry>
  );
}

export function Communications({ incident }: ViewProps): ReactNode {
  const words = useWords();
  const state = useWholeRecord();
  const suggestions = [...placeNames(state, incident.id, words), ...officerNames(state, incident.id, words)];
  return (
    <EntryList
      incident={incident}
      title="comms.heading"
      empty="comms.none"
      sheet={linksSheet}
      action={
        !incident.endedAt && (
          <CommandButton
            look="main"
            label="comms.new"
            command={saveLink}
            given={{ incidentId: incident.id }}
            fields={[
              { name: 'party', label: 'comms.party', isRequired: true, suggestions },
              ...linkFields({}, words),
            ]}
          />
        )
      }
    >
      {partiesOf(state, incident.id).map((party) => (
        <PartyEntry key={party.key} incident={incident} party={party} />
      ))}
    </EntryList>
  );
}
