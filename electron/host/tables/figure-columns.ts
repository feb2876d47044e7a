import { extents, figureLimits, type Extent, type FigureName } from '../../../shared/incidents/figures';
import { catalogue } from '../../../shared/text/catalogue';
import { choice } from './choice-cell';
import type { Columns } from './columns';
import { count, decimal, dollars } from './number-cells';

const people = count({ max: figureLimits.people });

/** The names that the screen shows are always accepted. */
function headers(figure: FigureName, ...others: string[]): string[] {
  return [...Object.values(catalogue[`figure.${figure}`]), ...others];
}

function alsoCounted(...names: string[]): string[] {
  return names.flatMap((name) => [name, `تعداد ${name}`, `${name} (نفر)`, `تعداد ${name} (نفر)`]);
}

function extentNames(extent: Extent): string[] {
  const names = Object.values(catalogue[`extent.${extent}`]);
  return names.flatMap((name) => [name, name.replace(/^(A|One|یک) /, '')]);
}

/** The figures of an incident. A bare "damage" is not among the headers: it could be in toman. */
export const figureColumns = {
  deaths: {
    headers: headers(
      'deaths',
      'dead',
      'killed',
      'fatalities',
      'number of deaths',
      ...alsoCounted('فوتی', 'فوتی‌ها', 'فوت‌شدگان', 'کشته', 'کشته‌ها', 'کشته‌شدگان', 'جان‌باختگان', 'مرگ'),
    ),
    type: people,
  },
  injured: {
    headers: headers(
      'injured',
      'injuries',
      'wounded',
      'number of injured',
      ...alsoCounted('مصدوم', 'مصدومان', 'مصدومین', 'مجروح', 'مجروحان', 'مجروحین', 'زخمی', 'زخمی‌ها'),
    ),
    type: people,
  },
  affected: {
    headers: headers(
      'affected',
      'people affected',
      'affected people',
      'affected population',
      ...alsoCounted('جمعیت نیازمند امداد', 'نیازمند امداد', 'نیازمندان امداد', 'آسیب‌دیده', 'آسیب‌دیدگان'),
      ...alsoCounted('جمعیت آسیب‌دیده', 'جمعیت متأثر', 'جمعیت تحت تأثیر'),
    ),
    type: people,
  },
  damage_usd: {
    headers: headers(
      'damageUsd',
      'Damage, US dollars',
      'damage in USD',
      'damage (dollars)',
      'خسارت به دلار',
      'خسارات (دلار)',
      'خسارت دلاری',
    ),
    type: dollars({ max: figureLimits.damageUsd }),
    otherForms: [
      {
        headers: ['Damage ($Mil)', 'damage (million USD)', 'damage (USD million)', 'خسارت (میلیون دلار)'],
        type: dollars({ max: figureLimits.damageUsd, scale: 1e6 }),
      },
    ],
  },
  extent: {
    headers: headers('extent', 'وسعت', 'گستره جغرافیایی', 'وسعت جغرافیایی', 'گستره حادثه', 'وسعت حادثه'),
    type: choice(extents, extentNames),
  },
  magnitude: {
    headers: headers('magnitude', 'Mag', 'بزرگی', 'بزرگا', 'بزرگای زلزله', 'ریشتر', 'بزرگی (ریشتر)'),
    type: decimal({ min: 0, max: figureLimits.magnitude }),
  },
} satisfies Columns;
