import type { Catalogue } from '../messages/translator.js'

/** Russian. Model-written. The name of the field stands apart, so that no word has to agree with it. */
export const ru: Catalogue = {
  // Phrases
  'label:$': 'входные данные',
  invalidRequest: 'Запрос содержит ошибки',

  // Presence and types
  required: '{field}: необходимо указать значение',
  unknown: '{field}: такое поле не допускается',
  'type:notNull': '{field}: значение null не допускается',
  'type:single': '{field}: передайте только одно значение и только один раз',
  'type:string': '{field}: значение должно быть текстом',
  'type:integer': '{field}: значение должно быть целым числом',
  'type:unsafeInteger': '{field}: значение должно быть целым числом от {min} до {max}',
  'type:number': '{field}: значение должно быть числом',
  'type:inexactNumber': '{field}: число слишком велико или слишком мало, чтобы сохранить его точно',
  'type:numberOutOfRange': '{field}: значение должно быть числом от {min} до {max}',
  'type:numberTooLarge': '{field}: число слишком велико, предел — {max}',
  'type:numberTooSmall': '{field}: число слишком мало, предел — {min}',
  'type:bigint': '{field}: значение должно быть целым числом',
  'type:unsafeBigint': '{field}: значение слишком велико для числа JSON, передайте его как текст',
  'type:longBigint':
    '{field}: число должно содержать не более {digits, plural, one {# цифры} few {# цифр} many {# цифр} other {# цифры}}',
  'type:boolean': '{field}: значение должно быть true или false',
  'type:integerAsText': '{field}: ожидается целое число, но отправлен текст',
  'type:numberAsText': '{field}: ожидается число, но отправлен текст',
  'type:booleanAsText': '{field}: ожидается true или false, но отправлен текст',
  'type:date': '{field}: укажите существующую дату в формате {format}',
  'type:dateTime': '{field}: укажите существующие дату и время, например 2027-03-09T08:15:00Z',
  'type:noOffset': '{field}: укажите смещение часового пояса, например Z или +01:00',
  'type:noZone':
    '{field}: значение нельзя прочитать, так как в формате {format} нет смещения, а для поля не задан timeZone',
  'type:unixSeconds': '{field}: укажите время Unix в секундах, например 1804550400',
  'type:unixMilliseconds': '{field}: укажите время Unix в миллисекундах, например 1804550400000',
  'type:unixDay': '{field}: укажите время Unix, соответствующее полуночи по UTC',
  'type:skippedTime': '{field}: в поясе {zone} такого времени нет из-за перевода часов',
  'type:repeatedTime': '{field}: в поясе {zone} это время наступает дважды, поэтому укажите смещение',
  'type:literal': '{field}: значение должно быть равно {values}',
  'type:oneOf': '{field}: выберите одно из значений: {values}',
  'type:sortBy': '{field}: допустимы только {values}, без повторов, со знаком - для сортировки по убыванию',
  'type:bytes': '{field}: значение должно быть текстом в кодировке Base64',
  'type:file': '{field}: приложите файл',
  'type:oneFile': '{field}: приложите только один файл',
  'type:list': '{field}: значение должно быть списком',
  'type:indexes': '{field}: у каждого элемента должен быть индекс, например [0] вместо []',
  'type:tuple':
    '{field}: значение должно быть списком из {length, plural, one {# элемента} few {# элементов} many {# элементов} other {# элемента}}',
  'type:object': '{field}: значение должно быть объектом',
  'type:repeatedKey': '{field}: такой ключ уже встречался',
  'type:union': '{field}: значение не соответствует ни одному из допустимых вариантов',
  'type:anything': '{field}: значение должно быть одной строкой, списком или группой полей',
  'type:jsonEncoded': '{field}: значение должно быть корректным JSON',

  // Lengths
  minLength:
    '{field}: значение должно содержать не менее {min, plural, one {# символа} few {# символов} many {# символов} other {# символа}}',
  'minLength:list':
    '{field}: список должен содержать не менее {min, plural, one {# элемента} few {# элементов} many {# элементов} other {# элемента}}',
  'minLength:record':
    '{field}: значение должно содержать не менее {min, plural, one {# записи} few {# записей} many {# записей} other {# записи}}',
  'minLength:bytes':
    '{field}: значение должно содержать не менее {min, plural, one {# байта} few {# байт} many {# байт} other {# байта}}',
  maxLength:
    '{field}: значение должно содержать не более {max, plural, one {# символа} few {# символов} many {# символов} other {# символа}}',
  'maxLength:list':
    '{field}: список должен содержать не более {max, plural, one {# элемента} few {# элементов} many {# элементов} other {# элемента}}',
  'maxLength:record':
    '{field}: значение должно содержать не более {max, plural, one {# записи} few {# записей} many {# записей} other {# записи}}',
  'maxLength:bytes':
    '{field}: значение должно содержать не более {max, plural, one {# байта} few {# байт} many {# байт} other {# байта}}',
  exactLength:
    '{field}: значение должно содержать ровно {length, plural, one {# символ} few {# символа} many {# символов} other {# символа}}',
  'exactLength:list':
    '{field}: список должен содержать ровно {length, plural, one {# элемент} few {# элемента} many {# элементов} other {# элемента}}',
  'exactLength:record':
    '{field}: значение должно содержать ровно {length, plural, one {# запись} few {# записи} many {# записей} other {# записи}}',
  'exactLength:bytes':
    '{field}: значение должно содержать ровно {length, plural, one {# байт} few {# байта} many {# байт} other {# байта}}',

  // Comparisons
  min: '{field}: значение должно быть не меньше {min}',
  'min:date': '{field}: дата должна быть не раньше {min}',
  max: '{field}: значение должно быть не больше {max}',
  'max:date': '{field}: дата должна быть не позже {max}',
  between: '{field}: значение должно быть в диапазоне от {min} до {max}',
  greaterThan: '{field}: значение должно быть больше {min}',
  'greaterThan:date': '{field}: дата должна быть позже {min}',
  lessThan: '{field}: значение должно быть меньше {max}',
  'lessThan:date': '{field}: дата должна быть раньше {max}',
  laterThan: '{field}: дата должна быть позже {min}',
  earlierThan: '{field}: дата должна быть раньше {max}',
  multipleOf: '{field}: значение должно быть кратно {step}',
  bits: '{field}: значение должно быть целым числом от {min} до {max}',
  equals: '{field}: значение должно быть равно {value}',
  notEquals: '{field}: значение не должно быть равно {value}',
  isIn: '{field}: выберите одно из значений: {values}',
  notIn: '{field}: эти значения не допускаются: {values}',
  sameAs: '{field}: значение должно совпадать с полем «{other}»',
  accepted: '{field}: необходимо дать согласие',

  // Lists and records
  unique: '{field}: такой элемент уже встречался',
  includes: '{field}: список должен содержать {value}',
  some: '{field}: хотя бы один элемент должен удовлетворять условиям',
  none: '{field}: список содержит недопустимый элемент',
  hasKeys: '{field}: необходимы ключи {keys}',
  atLeastOne: 'Заполните хотя бы одно из полей: {fields}',
  'atLeastOne:any': '{field}: нужно указать хотя бы одно значение',
  exactlyOne: 'Заполните ровно одно из полей: {fields}',
  atMostOne: 'Можно заполнить только одно из полей: {fields}',
  allOrNone: 'Заполните либо все эти поля, либо ни одного: {fields}',

  // Text
  pattern: '{field}: значение должно соответствовать шаблону {pattern}',
  contains: '{field}: значение должно содержать «{text}»',
  startsWith: '{field}: значение должно начинаться с «{text}»',
  endsWith: '{field}: значение должно заканчиваться на «{text}»',
  alpha: '{field}: допускаются только буквы',
  'alpha:ascii': '{field}: допускаются только латинские буквы от A до Z',
  alphanumeric: '{field}: допускаются только буквы и цифры',
  'alphanumeric:ascii': '{field}: допускаются только цифры и латинские буквы от A до Z',
  digits: '{field}: допускаются только цифры',
  ascii: '{field}: допускаются только символы ASCII, без кириллицы, диакритики и эмодзи',
  hex: '{field}: допускаются только цифры от 0 до 9 и буквы от A до F',
  base64: '{field}: значение должно быть текстом в кодировке Base64',
  base64url: '{field}: значение должно быть текстом в кодировке Base64url без знаков = в конце',
  slug: '{field}: допускаются только строчные латинские буквы и цифры, с одним дефисом между словами',
  jsonText: '{field}: значение должно быть корректным JSON',
  decimal: '{field}: укажите десятичное число с точкой, например 12.5',
  'decimal:places':
    '{field}: укажите число не более чем с {places, plural, one {# знаком} few {# знаками} many {# знаками} other {# знака}} после точки',
  'decimal:whole': '{field}: укажите число без дробной части',

  // Formats
  email: '{field}: укажите корректный адрес электронной почты',
  htmlEmail: '{field}: укажите корректный адрес электронной почты',
  url: '{field}: укажите полный веб-адрес, например https://example.com',
  'url:schemes': '{field}: укажите корректный URL с одной из схем: {schemes}',
  'url:hosts': '{field}: укажите корректный URL на разрешённом сайте',
  'url:relative': '{field}: укажите разрешённый URL или путь, который начинается с одного символа /',
  'url:path': '{field}: укажите путь, который начинается с одного символа /',
  uri: '{field}: укажите URI, который начинается со схемы, например https:',
  hostname: '{field}: укажите корректное имя хоста',
  'hostname:strict': '{field}: укажите публичное доменное имя, например example.com',
  ip: '{field}: укажите корректный IP-адрес',
  'ip:version': '{field}: укажите корректный IPv{version}-адрес',
  'ip:public': '{field}: укажите публичный IP-адрес',
  'ip:publicVersion': '{field}: укажите публичный IPv{version}-адрес',
  cidr: '{field}: укажите диапазон IP-адресов, например 192.0.2.0/24',
  mac: '{field}: укажите MAC-адрес, например 00:00:5E:00:53:01',
  uuid: '{field}: укажите корректный UUID',
  'uuid:versions': '{field}: укажите UUID версии {versions}',
  ulid: '{field}: укажите корректный ULID',
  ean8: '{field}: укажите корректный 8-значный код EAN',
  ean13: '{field}: укажите корректный 13-значный код EAN',
  upcA: '{field}: укажите корректный 12-значный код UPC',
  upcE: '{field}: укажите корректный 8-значный код UPC',
  isbn: '{field}: укажите корректный ISBN',
  luhn: '{field}: укажите корректный номер без пробелов и опечаток',
  iban: '{field}: укажите корректный IBAN',
  e164: '{field}: укажите номер телефона с кодом страны и без пробелов, например +12025550123',
  semver: '{field}: укажите номер версии, например 1.4.0',
  hexColor: '{field}: укажите цвет в шестнадцатеричном формате, например #1a2b3c',
  isoDate: '{field}: укажите дату, например 2027-03-09',
  isoTime: '{field}: укажите время с секундами и смещением часового пояса, например 14:30:00Z',
  isoDateTime: '{field}: укажите дату и время со смещением часового пояса, например 2027-03-09T14:30:00Z',
  isoDuration: '{field}: укажите длительность, например P1DT12H',
  timeOfDay: '{field}: укажите время, например 08:15',
  timeZoneName: '{field}: укажите название часового пояса, например Europe/Moscow',
  countryCode: '{field}: укажите код страны из двух заглавных латинских букв, например RU',
  currencyCode: '{field}: укажите код валюты из трёх заглавных латинских букв, например RUB',
  languageTag: '{field}: укажите код языка, например ru или pt-BR',
  objectId: '{field}: укажите идентификатор из 24 шестнадцатеричных цифр',
  jwtShape: '{field}: значение должно быть токеном JSON Web Token',
  bic: '{field}: укажите действительный код BIC из 8 или 11 заглавных латинских букв и цифр',
  gtin: '{field}: укажите действительный код GTIN из 8, 12, 13 или 14 цифр',

  // Files
  maxSize: '{field}: размер файла должен быть не больше {maxBytes, bytes}',
  minSize: '{field}: размер файла должен быть не меньше {minBytes, bytes}',
  mediaType: '{field}: файл должен иметь тип {types}',
  'mediaType:words': '{field}: содержимое файла — не {kinds}',
  'mediaType:noSvg': '{field}: изображения SVG не принимаются',
  'mediaType:image': 'изображение {formats}',
  'mediaType:video': 'видео {formats}',
  'mediaType:audio': 'аудиозапись {formats}',
  'mediaType:other': 'файл {formats}',
  'mediaType:anyImage': 'изображение',
  'mediaType:anyVideo': 'видео',
  'mediaType:anyAudio': 'аудиозапись',
  'mediaType:anyText': 'текст',
  extension: '{field}: имя файла должно заканчиваться на {extensions}',
  dimensions: '{field}: приложите изображение, размеры которого можно определить',
  'dimensions:minWidth':
    '{field}: ширина должна быть не меньше {minWidth, plural, one {# пикселя} few {# пикселей} many {# пикселей} other {# пикселя}}',
  'dimensions:maxWidth':
    '{field}: ширина должна быть не больше {maxWidth, plural, one {# пикселя} few {# пикселей} many {# пикселей} other {# пикселя}}',
  'dimensions:minHeight':
    '{field}: высота должна быть не меньше {minHeight, plural, one {# пикселя} few {# пикселей} many {# пикселей} other {# пикселя}}',
  'dimensions:maxHeight':
    '{field}: высота должна быть не больше {maxHeight, plural, one {# пикселя} few {# пикселей} many {# пикселей} other {# пикселя}}',

  // Checks and conversions that give no message
  check: '{field}: недопустимое значение',
  checkAsync: '{field}: недопустимое значение',
  convert: '{field}: недопустимое значение',
  standardSchema: '{field}: недопустимое значение',

  // Limits
  errorsLimit:
    'Проверка остановлена: достигнут предел в {limit, plural, one {# ошибку} few {# ошибки} many {# ошибок} other {# ошибки}}, но есть и другие',
  bodyLimit: 'Размер тела запроса превышает предел в {limit, bytes}',
  uploadLimit: 'Размер загрузки превышает предел в {limit, bytes}',
  filesLimit: 'Загрузка превышает предел в {limit, plural, one {# файл} few {# файла} many {# файлов} other {# файла}}',
  fieldsLimit:
    'Входные данные превышают предел в {limit, plural, one {# поле} few {# поля} many {# полей} other {# поля}}',
  workLimit:
    'Проверка данных превышает лимит работы в {limit, plural, one {# шаг} few {# шага} many {# шагов} other {# шага}}',
  partHeadersLimit: 'Заголовки частей multipart превышают лимит {limit, bytes}',
  depthLimit:
    'Вложенность входных данных превышает предел в {limit, plural, one {# уровень} few {# уровня} many {# уровней} other {# уровня}}',

  // Input that cannot be read
  unsupportedType: 'Content-Type должен быть одним из следующих: {accepted}',
  unsupportedEncoding: 'Content-Encoding должен быть одним из следующих: {accepted}',
  unsupportedCharset: 'Кодировка не поддерживается; используйте UTF-8',
  wrappedFile: 'Телом запроса должен быть сам файл, а не multipart/form-data',
  invalidCompression: 'Тело запроса не является корректными данными, сжатыми методом {encoding}',
  invalidText: 'Входные данные содержат байты, недопустимые в кодировке {charset}',
  wideText: 'Тело запроса похоже на UTF-16 или UTF-32; используйте UTF-8 или укажите кодировку',
  invalidJson: 'Тело запроса не является корректным JSON',
  invalidJsonAt: 'Тело запроса не является корректным JSON: ошибка в строке {line}, столбце {column}',
  incompleteJson: 'Тело запроса не является корректным JSON: оно обрывается раньше времени',
  misquotedJson: 'Тело запроса не является корректным JSON: имена и текст нужно заключать в прямые двойные кавычки',
  jsonAsForm: 'Тело запроса содержит JSON, но Content-Type указывает на форму; отправьте его как application/json',
  missingBoundary: 'В Content-Type для multipart нет параметра boundary',
  partBesideJson: 'Рядом с JSON в части с именем $ принимаются только файлы с другими именами',
  misplacedFile: 'Для файла {key} нужны файловое поле и null по его пути в части с именем $',
  unnamedPart: 'У части multipart нет читаемого заголовка Content-Disposition с именем',
  invalidTransferEncoding: 'Часть multipart не является корректным {encoding}',
  brokenBody: 'Не удалось прочитать тело запроса до конца',
  invalidMultipart: 'Тело multipart повреждено, обрезано или не использует свой boundary',
}
