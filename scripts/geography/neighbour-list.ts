import type { Point } from '../../shared/geography/point';

/** Persian names and label positions, by Natural Earth's English name. */
export const neighbourList: { en: string; fa: string; label: Point | null }[] = [
  { en: 'Turkey', fa: 'ترکیه', label: { lat: 39, lon: 38.5 } },
  { en: 'Iraq', fa: 'عراق', label: { lat: 33, lon: 43.2 } },
  { en: 'Syria', fa: 'سوریه', label: { lat: 35.1, lon: 38.5 } },
  { en: 'Jordan', fa: 'اردن', label: { lat: 30.9, lon: 36.6 } },
  { en: 'Saudi Arabia', fa: 'عربستان سعودی', label: { lat: 24.8, lon: 45 } },
  { en: 'Kuwait', fa: 'کویت', label: { lat: 29.4, lon: 47.5 } },
  { en: 'Bahrain', fa: 'بحرین', label: null },
  { en: 'Qatar', fa: 'قطر', label: { lat: 25.3, lon: 51.2 } },
  { en: 'United Arab Emirates', fa: 'امارات متحده عربی', label: { lat: 23.6, lon: 54.2 } },
  { en: 'Oman', fa: 'عمان', label: { lat: 21.5, lon: 57 } },
  { en: 'Yemen', fa: 'یمن', label: { lat: 15.9, lon: 47.5 } },
  { en: 'Pakistan', fa: 'پاکستان', label: { lat: 28.3, lon: 66.5 } },
  { en: 'Afghanistan', fa: 'افغانستان', label: { lat: 33.6, lon: 65 } },
  { en: 'Turkmenistan', fa: 'ترکمنستان', label: { lat: 39.4, lon: 58.8 } },
  { en: 'Uzbekistan', fa: 'ازبکستان', label: { lat: 41.8, lon: 63.3 } },
  { en: 'Kazakhstan', fa: 'قزاقستان', label: { lat: 45.7, lon: 64 } },
  { en: 'Tajikistan', fa: 'تاجیکستان', label: { lat: 38.6, lon: 70.5 } },
  { en: 'Kyrgyzstan', fa: 'قرقیزستان', label: { lat: 41.6, lon: 74.2 } },
  { en: 'Azerbaijan', fa: 'جمهوری آذربایجان', label: { lat: 40.4, lon: 47.9 } },
  { en: 'Armenia', fa: 'ارمنستان', label: { lat: 40.4, lon: 44.7 } },
  { en: 'Georgia', fa: 'گرجستان', label: { lat: 42.1, lon: 43.5 } },
  { en: 'Russia', fa: 'روسیه', label: { lat: 45.2, lon: 43 } },
  { en: 'India', fa: 'هند', label: { lat: 24.5, lon: 74 } },
  { en: 'Egypt', fa: 'مصر', label: { lat: 26.5, lon: 31.5 } },
];

export const seaList = [
  { name: { en: 'Caspian Sea', fa: 'دریای خزر' }, lat: 38.6, lon: 51.3 },
  { name: { en: 'Persian Gulf', fa: 'خلیج فارس' }, lat: 27.2, lon: 51.2 },
  { name: { en: 'Gulf of Oman', fa: 'دریای عمان' }, lat: 24.6, lon: 58.7 },
];
