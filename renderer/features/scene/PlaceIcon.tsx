import {
  IconAmbulance,
  IconBed,
  IconDroplets,
  IconFirstAidKit,
  IconFlag,
  IconHelicopter,
  IconParking,
  IconSquareMinus,
  IconTent,
  IconUrgent,
  IconUsersGroup,
  IconWalk,
  type Icon,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { areaOfCategory, type PlaceType } from '../../../shared/casualties/place';
import { categories } from '../../../shared/casualties/triage';

const icons: Record<PlaceType, Icon> = {
  decontamination: IconDroplets,
  'medical-post': IconFirstAidKit,
  collection: IconUsersGroup,
  'red-area': IconUrgent,
  'yellow-area': IconBed,
  'green-area': IconWalk,
  mortuary: IconSquareMinus,
  'command-post': IconFlag,
  evacuation: IconAmbulance,
  staging: IconParking,
  'field-hospital': IconTent,
  helipad: IconHelicopter,
};

export function PlaceIcon({ type }: { type: PlaceType }): ReactNode {
  const Shape = icons[type];
  return (
    <span
      className="place-icon"
      data-colour={categories.find((category) => areaOfCategory[category] === type) ?? 'none'}
    >
      <Shape aria-hidden />
    </span>
  );
}
