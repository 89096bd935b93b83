import * as f from '../../../packages/core/src/rules/text/index.ts'

const id = '5b0e7c1a-93d4-4f6e-a1c8-27d9e03b6f45'
const nil = '00000000-0000-0000-0000-000000000000'
const v7 = id.replace('4f6e', '7f6e')
const label = 'a'.repeat(63)
const domainOf = (length) => `${label}.${label}.${label}.${label}`.slice(0, length)

/** Marks a rule whose JSON Schema cannot say all that it checks, such as a checksum. */
const looser = { schemaIsLooser: true }
/** Marks a rule for which a final line break is ordinary content. */
const multiline = { takesLineBreaks: true }

const row = (title, rule, pass, fail, traits) => ({ title, rule, pass, fail, ...traits })

export const cases = [
  row('pattern', f.pattern(/^[A-Z]{3}-\d{4}$/), ['ABC-0042'], ['ABC-042', 'abc-0042', 'ABC-00420']),
  row('contains', f.contains('a.b'), ['a.b', 'x\na.b!'], ['axb', 'A.B'], multiline),
  row('startsWith', f.startsWith('$(😀'), ['$(😀', '$(😀)'], [' $(😀', '$('], multiline),
  row('endsWith', f.endsWith('.csv'), ['.csv', 'a\n.csv'], ['acsv', 'a.csv ']),
  row('alpha', f.alpha(), ['Zoë', 'Zoe\u0308', 'தமிழ்', '𠮷田'], ['', 'a b', 'a1', '\u0308a', '😀']),
  row('alpha, ascii', f.alpha({ ascii: true }), ['Zoe'], ['', 'Zoë', '\u212a']),
  row('alphanumeric', f.alphanumeric(), ['r2d2', 'غرفة٣'], ['', 'a_b', '½']),
  row('alphanumeric, ascii', f.alphanumeric({ ascii: true }), ['R2d2'], ['é1', '٣']),
  row('digits', f.digits(), ['007'], ['', '-1', '1.0', '٣']),
  row('ascii', f.ascii(), ['', 'a ~\t'], ['é', '\x80'], multiline),
  row('hex', f.hex(), ['c0FFee', 'a'], ['', '0xff', 'g']),
  row('base64', f.base64(), ['', 'QQ==', 'QUI=', 'a+/9'], ['QQ', 'Q===', '====', 'QQ==QQ==', 'a-_9']),
  row('slug', f.slug(), ['a', 'top-10-tips'], ['', '-a', 'a-', 'a--b', 'A', 'a_b']),
  row('jsonText', f.jsonText(), ['{"a":[1]}', 'null'], ['', '{a:1}', '[1,]'], { ...looser, ...multiline }),
  row('decimal', f.decimal(), ['0', '-1.125', '+007'], ['', '.5', '5.', '1e3', '1,5', ' 1']),
  row('decimal, places', f.decimal({ places: 2 }), ['19', '19.9', '19.99'], ['19.990']),
  row('decimal, whole', f.decimal({ places: 0 }), ['19'], ['19.0']),
  row(
    'email',
    f.email(),
    [
      "o'hara+news@mail.example.org",
      'a@x--y.example.xn--p1ai',
      `${label}a@example.org`,
      `a@${domainOf(252)}`,
      'a@b.c1',
    ],
    [
      ...['a@example', 'a..b@example.org', 'a.@example.org', 'a@b@example.org', '"a"@example.org', 'é@example.org'],
      ...['a@-x.org', 'a@x-.org', 'a@x.org-', 'a@x..org', 'a@x.org.', 'a@x_y.org', 'a@192.0.2.1', 'a@[192.0.2.1]'],
      ...[`${label}aa@example.org`, `a@${label}a.org`, `a@${domainOf(253)}`],
    ],
  ),
  row(
    'email, unicode',
    f.email({ unicode: true }),
    [
      'a@example.org',
      'josé@correo.españa.es',
      '用户@例子.中国',
      `${'𠮷'.repeat(64)}@example.org`,
      `é@${domainOf(252)}`,
    ],
    ['é@example', 'a\u00a0b@example.org', 'a\u202e@example.org', '\ud800@example.org', `é@${domainOf(253)}`],
  ),
  row('htmlEmail', f.htmlEmail(), ['a@intranet', '.a..b@x.org', `a@${label}`], ['a@', 'a@x.', 'a@x-', `a@${label}a`]),
  row(
    'hostname',
    f.hostname(),
    ['db', '3com.Example', '192.0.2.1', domainOf(253)],
    ['', 'a.', '.a', 'a..b', 'a-.b', 'a.-b', 'a_b', 'é.org', `b.${label}a`, domainOf(254)],
  ),
  row('hostname, strict', f.hostname({ strict: true }), ['test.org', 'a.testing'], ['org', 'a.TEST', '192.0.2.1']),
  row(
    'url',
    f.url(),
    [
      ...[
        'HTTPS://Example.org',
        'http://my_app:65535/?a[]=1|2#x',
        'https://bücher.example/日本',
        'http://example.org.',
      ],
      ...['http://[2001:DB8::1]:80/', 'http://192.0.2.1', 'https://me:pw@example.org/@you', 'http://example.org?a@b'],
    ],
    [
      ...['', 'example.org', '/a', '//example.org', 'ftp://example.org', 'http:/example.org', 'http:///example.org'],
      ...['http://exa\tmple.org', 'http://example.org/a b', 'http://example.org\\a', 'http://example.org/"><'],
      ...[
        'http://a@b@example.org',
        'http://example.org:',
        'http://example.org:65536',
        'http://:80',
        'http://[1::2::3]',
      ],
      ...['http://0xc0.0.2.1', 'http://3221225985', 'http://192.0.513', 'http://%65xample.org', 'http://ｅxample.org'],
      ...['http://example。org', 'http://exam\u00adple.org', 'http://a..org', 'http://-a.org', 'http://a.org/\ud800'],
    ],
    looser,
  ),
  row(
    'url, schemes',
    f.url({ schemes: ['', 'Git+SSH', 'mailto', 'file'] }),
    ['//example.org/a', 'git+ssh://git@example.org/a', 'mailto:a@example.org', 'file:///tmp/a'],
    ['https://example.org', 'git+ssh:example.org', '///a', 'mailto:', 'file:a'],
    looser,
  ),
  row(
    'url, hosts',
    f.url({ schemes: ['https', 'mailto'], hosts: ['Bücher.example', /\.example\.org$/g] }),
    ['https://xn--bcher-kva.example', 'https://BÜCHER.example:8443', 'https://a.example.org', 'https://B.EXAMPLE.org'],
    [
      ...['https://a.example.org@example.net', 'https://example.net#@a.example.org', 'https://a.example.org.example'],
      ...['https://example.net\\@a.example.org', 'https://example.net/.example.org', 'mailto:a@a.example.org'],
    ],
    looser,
  ),
  row('url, relative', f.url({ relative: true }), ['/', '/a//b?c=//d', 'https://example.org'], ['//x', 'a/b'], looser),
  row(
    'url, paths only',
    f.url({ relative: true, schemes: [] }),
    ['/account', '/a/../b'],
    ['https://example.org', '//x', '/\\x', '/\t/x', '/.//x', '/a/%2e%2e//x'],
    looser,
  ),
  row(
    'uri',
    f.uri(),
    ['s3://u:p@b:1/k%2F?q/?#f', 'magnet:?xt=1', 'file:///a', 'a:b:c', 'x://[::1]', 'x://[v1.a]'],
    ['', '/a', 'a b:c', 'x://h:p', 'x://[::g]', 'x:%2', 'x:é', 'x:a#b#c', 'x://a@b@c'],
  ),
  row('ip', f.ip(), ['192.0.2.1', '2001:db8::1'], ['', 'example.org', '192.0.2.1/32']),
  row('ip, 4', f.ip({ version: 4 }), ['0.9.99.255'], ['::1', '192.0.2.01', '192.0.2.260', '192.0.2']),
  row(
    'ip, 6',
    f.ip({ version: 6 }),
    ['::', 'a:b:c:d:e:f:1::', '::b:c:d:e:f:1:2', 'A:b:c:d:e:f:192.0.2.1'],
    ['192.0.2.1', ':::', 'a:b:c:d::e:f:1:2', 'fe80::1%1', '::192.0.2.01'],
  ),
  row(
    'ip, public',
    f.ip({ public: true }),
    [
      ...['1.0.0.0', '100.63.255.255', '100.128.0.0', '172.32.0.0', '192.0.0.9', '223.255.255.255', '2a00::1'],
      ...['2001:200::', '2001:1::1', '2001:3::5', '::ffff:11.0.0.1', '64:ff9b::b00:1', '2002:b00:1::'],
    ],
    [
      ...['0.1.2.3', '10.0.0.1', '100.127.255.255', '127.9.9.9', '169.254.1.1', '172.31.255.255', '192.0.0.8'],
      ...['192.0.2.1', '192.88.99.1', '192.168.9.9', '198.19.0.1', '198.51.100.1', '203.0.113.1', '224.0.0.1'],
      ...['255.255.255.255', '::', '::1', '::11.0.0.1', 'fe80::1', 'fc00::1', 'ff02::1', '100::1', '2001::1'],
      ...['2001:db8::1', '3fff:fff::', '::ffff:10.0.0.1', '::ffff:7f00:1', '64:ff9b::a00:1', '64:ff9b:1::b00:1'],
      ...['2002:c0a8:101::1', 'nonsense'],
    ],
    looser,
  ),
  row('cidr', f.cidr(), ['0.0.0.0/0', '192.0.2.7/32', '::/128'], ['192.0.2.0', '192.0.2.0/33', '::/129', '::/08']),
  row(
    'mac',
    f.mac(),
    ['00:00:5e:00:53:AF', '00-00-5E-00-53-AF', '0000.5e00.53af'],
    ['00:00-5e:00:53:af', '00005e0053af', '0:0:5e:0:53:af'],
  ),
  row('uuid', f.uuid(), [id, id.toUpperCase(), nil, nil.replaceAll('0', 'f')], [`${id}0`, `urn:uuid:${id}`, `{${id}}`]),
  row('uuid, not nil', f.uuid({ nil: false }), [id, nil.replace(/0$/, '1')], [nil]),
  row('uuid, versions', f.uuid({ versions: [1, 4] }), [id, nil], [v7, id.replace('a1c8', 'c1c8')]),
  row(
    'uuid, loose',
    f.uuid({ loose: true, nil: false }),
    [id, id.replaceAll('-', ''), `{${id}}`, `URN:uuid:${id}`],
    [id.replace('-', ''), `{${id}`, `urn:uuid:{${id}}`, `{${nil}}`, '0'.repeat(32)],
  ),
  row('ulid', f.ulid(), [`7${'Z'.repeat(25)}`, `0${'h'.repeat(25)}`], [`8${'0'.repeat(25)}`, `0${'I'.repeat(25)}`]),
  row('ean8', f.ean8(), ['12345670'], ['12345671', '012345670'], looser),
  row('ean13', f.ean13(), ['1234567890128'], ['1234567890129', '123456789012'], looser),
  row('upcA', f.upcA(), ['123456789012'], ['123456789013', '0123456789012'], looser),
  row('upcE', f.upcE(), ['01234505', '01234531', '01234543', '01234565'], ['01234566', '21234569'], looser),
  row(
    'isbn',
    f.isbn(),
    ['123456789X', '1-234-56789-x', '978 1 234 56789 7', '9791234567896'],
    ['1234567890', '1234567890128', '1--23456789X', '9781234567890'],
    looser,
  ),
  row('luhn', f.luhn(), ['4242424242424242', '59'], ['4242424242424243', '0', '4242 4242 4242 4242'], looser),
  row(
    'iban',
    f.iban(),
    ['DE89370400440532013000', 'DE89 3704 0044 0532 0130 00', 'NO9386011117947', 'NL91ABNA0417164300'],
    ['DE88370400440532013000', 'de89370400440532013000', 'DE89 370400440532013000', 'DE890370400440532013000'],
    looser,
  ),
  row('e164', f.e164(), ['+12025550123', '+123456789012345'], ['12025550123', '+0123', '+1234567890123456', '+1 2']),
  row(
    'semver',
    f.semver(),
    ['0.0.0', '1.2.3-rc.0.01a.-+007.b', '1.2.3+a-b'],
    [
      'v1.2.3',
      '1.2',
      '1.02.3',
      '1.2.3-',
      '1.2.3-+a',
      '1.2.3-a.01',
      '1.2.3-01+a',
      '1.2.3-a..b',
      '1.2.3+a.',
      '1.2.3+a+b',
    ],
  ),
  row('hexColor', f.hexColor(), ['#aB1', '#ab12', '#ab12cd', '#ab12cd34'], ['ab1', '#ab', '#ab12c', '#ab12cd3']),
  row('isoDate', f.isoDate(), ['2028-02-29', '2000-02-29'], ['1900-02-29', '2027-04-31', '2027-13-01', '2027-3-9']),
  row(
    'isoTime',
    f.isoTime(),
    ['14:30:00Z', '00:00:00.5-03:30', '23:59:60z', '05:44:60+05:45', '18:59:60.5-05:00'],
    ['14:30Z', '14:30:00', '14:30:00+0100', '24:00:00Z', '14:30:60Z', '23:59:60+02:00'],
  ),
  row(
    'isoDateTime',
    f.isoDateTime(),
    ['2027-03-09T14:30:00Z', '2016-12-31t23:59:60.25+00:00'],
    ['2027-03-09 14:30:00Z', '2027-02-29T14:30:00Z', '2027-03-09T14:30:00', '2027-03-09T14:30:60Z'],
  ),
  row('isoDuration', f.isoDuration(), ['P3W', 'P2Y6M', 'P2YT5M9S', 'PT90S'], ['P', 'P3DT', 'P2Y3D', 'PT1.5H', 'P3W1D']),
]
