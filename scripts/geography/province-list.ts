/** Natural Earth and GeoNames both know a province by its GeoNames code; the product uses ISO 3166-2. */
export const provinceList = [
  { id: 'IR-00', geoNames: '34', name: { en: 'Markazi', fa: 'مرکزی' } },
  { id: 'IR-01', geoNames: '08', name: { en: 'Gilan', fa: 'گیلان' } },
  { id: 'IR-02', geoNames: '35', name: { en: 'Mazandaran', fa: 'مازندران' } },
  { id: 'IR-03', geoNames: '33', name: { en: 'East Azerbaijan', fa: 'آذربایجان شرقی' } },
  { id: 'IR-04', geoNames: '01', name: { en: 'West Azerbaijan', fa: 'آذربایجان غربی' } },
  { id: 'IR-05', geoNames: '13', name: { en: 'Kermanshah', fa: 'کرمانشاه' } },
  { id: 'IR-06', geoNames: '15', name: { en: 'Khuzestan', fa: 'خوزستان' } },
  { id: 'IR-07', geoNames: '07', name: { en: 'Fars', fa: 'فارس' } },
  { id: 'IR-08', geoNames: '29', name: { en: 'Kerman', fa: 'کرمان' } },
  { id: 'IR-09', geoNames: '42', name: { en: 'Razavi Khorasan', fa: 'خراسان رضوی' } },
  { id: 'IR-10', geoNames: '28', name: { en: 'Isfahan', fa: 'اصفهان' } },
  { id: 'IR-11', geoNames: '04', name: { en: 'Sistan and Baluchestan', fa: 'سیستان و بلوچستان' } },
  { id: 'IR-12', geoNames: '16', name: { en: 'Kurdistan', fa: 'کردستان' } },
  { id: 'IR-13', geoNames: '09', name: { en: 'Hamadan', fa: 'همدان' } },
  { id: 'IR-14', geoNames: '03', name: { en: 'Chaharmahal and Bakhtiari', fa: 'چهارمحال و بختیاری' } },
  { id: 'IR-15', geoNames: '23', name: { en: 'Lorestan', fa: 'لرستان' } },
  { id: 'IR-16', geoNames: '10', name: { en: 'Ilam', fa: 'ایلام' } },
  { id: 'IR-17', geoNames: '05', name: { en: 'Kohgiluyeh and Boyer-Ahmad', fa: 'کهگیلویه و بویراحمد' } },
  { id: 'IR-18', geoNames: '22', name: { en: 'Bushehr', fa: 'بوشهر' } },
  { id: 'IR-19', geoNames: '36', name: { en: 'Zanjan', fa: 'زنجان' } },
  { id: 'IR-20', geoNames: '25', name: { en: 'Semnan', fa: 'سمنان' } },
  { id: 'IR-21', geoNames: '40', name: { en: 'Yazd', fa: 'یزد' } },
  { id: 'IR-22', geoNames: '11', name: { en: 'Hormozgan', fa: 'هرمزگان' } },
  { id: 'IR-23', geoNames: '26', name: { en: 'Tehran', fa: 'تهران' } },
  { id: 'IR-24', geoNames: '32', name: { en: 'Ardabil', fa: 'اردبیل' } },
  { id: 'IR-25', geoNames: '39', name: { en: 'Qom', fa: 'قم' } },
  { id: 'IR-26', geoNames: '38', name: { en: 'Qazvin', fa: 'قزوین' } },
  { id: 'IR-27', geoNames: '37', name: { en: 'Golestan', fa: 'گلستان' } },
  { id: 'IR-28', geoNames: '43', name: { en: 'North Khorasan', fa: 'خراسان شمالی' } },
  { id: 'IR-29', geoNames: '41', name: { en: 'South Khorasan', fa: 'خراسان جنوبی' } },
  { id: 'IR-30', geoNames: '44', name: { en: 'Alborz', fa: 'البرز' } },
];

export function provinceOfGeoNamesCode(code: string): string | undefined {
  return provinceList.find(({ geoNames }) => geoNames === code)?.id;
}
