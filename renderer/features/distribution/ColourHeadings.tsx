import type { ReactNode } from 'react';
import { sentColours } from '../../../shared/distribution/places';
import { Colour } from './parts';

/** The head of a table with a column for each colour that goes to hospital. */
export function ColourHeadings(): ReactNode {
  return (
    <thead>
      <tr>
        <td />
        {sentColours.map((colour) => (
          <th key={colour} scope="col">
            <Colour colour={colour} />
          </th>
        ))}
      </tr>
    </thead>
  );
}
