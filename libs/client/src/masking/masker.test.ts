import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FIRST_CUT, formsOf } from './forms.ts';
import { Masker, maskText } from './masker.ts';
import { MAX_SECRET_LINES, Secrets } from './secrets.ts';
import { TextMasker } from './text-masker.ts';

function secretsOf(values) {
  const secrets = new Secrets();
  for (const value of values) secrets.add(value);
  return secrets;
}

/** With each wrappable form spelled out for every place of a line break. */
function everyFormOf(value) {
  const forms = [];
  formsOf(Buffer.from(value).toString('latin1'), (form, isWrappable) => {
    forms.push(form);
    for (let at = FIRST_CUT; isWrappable && at < form.length; at++)
      for (const end of ['\n', '\r\n']) forms.push(form.slice(0, at) + end + form.slice(at));
  });
  return forms.map((form) => Buffer.from(form, 'latin1'));
}

/** Marks every byte of every occurrence of every form, and puts stars for each run of those. */
function obviously(values, data) {
  const isSecret = new Uint8Array(data.length);
  for (const form of values.flatMap((value) => everyFormOf(value)))
    for (let at = -1; (at = data.indexOf(form, at + 1)) >= 0;)
      isSecret.fill(1, at, at + form.length);
  return [...data]
    .map((byte, at) => (!isSecret[at] ? String.fromCharCode(byte) : isSecret[at - 1] ? '' : '***'))
    .join('');
}

it('masks a very long secret whole, and holds back only a piece of it', () => {
  const secret = Array.from({ length: 1000 }, (_, at) => at).join('x');
  const masker = new Masker(secretsOf([secret]));
  const first = masker.push(Buffer.from(`a ${secret.slice(0, 3000)}`));
  expect(masker.heldBytes).toBeLessThan(512);
  const rest = [masker.push(Buffer.from(`${secret.slice(3000)} b`)), masker.end()];
  expect(Buffer.concat([first, ...rest]).toString()).toBe('a *** b');
});

function* split(data, sizes) {
  for (let at = 0, turn = 0; at < data.length; turn++)
    yield data.subarray(at, (at += sizes[turn % sizes.length]));
}

// So few letters that secrets often overlap, and begin without going on.
const value = fc.string({
  unit: fc.constantFrom('a', 'b', 'é', '\n', '/'),
  minLength: 3,
  maxLength: 24,
});
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
const scene = fc.array(value, { minLength: 1, maxLength: 4 }).chain((values) => {
  const forms = [Buffer.from('ab'), ...values.flatMap((each) => everyFormOf(each))];
  const piece = fc
    .tuple(fc.constantFrom(...forms), fc.nat(60))
    .map(([form, cut]) => form.subarray(0, cut));
  return fc.record({
    values: fc.constant(values),
    data: fc
      .array(
        fc.oneof(
          piece,
          value.map((each) => Buffer.from(each)),
        ),
      )
      .map((parts) => Buffer.concat(parts)),
  });
});

it('gives what a plain search gives, however the input is split, and holds back only what could become a secret', () =>
  fc.assert(
    fc.property(scene, sizes, ({ values, data }, cuts) => {
      const masker = new Masker(secretsOf(values));
      const forms = values.flatMap((each) => everyFormOf(each));
      const given = [];
      let pushed = 0;
      for (const chunk of split(data, cuts)) {
        given.push(masker.push(chunk));
        const held = data.subarray((pushed += chunk.length) - masker.heldBytes, pushed);
        if (held.length > 0)
          expect(forms.some((form) => form.length > held.length && form.indexOf(held) === 0)).toBe(
            true,
          );
      }
      expect(Buffer.concat([...given, masker.end()]).toString('latin1')).toBe(
        obviously(values, data),
      );
    }),
    { numRuns: 300 },
  ));

it('leaves nothing from which a secret could be decoded, whatever is encoded with it', () =>
  fc.assert(
    fc.property(
      fc.uint8Array({ minLength: 12, maxLength: 90 }),
      fc.uint8Array(),
      fc.uint8Array(),
      fc.constantFrom('base64', 'base64url'),
      (random, before, after, encoding) => {
        const secret = Buffer.from(`<${Buffer.from(random).toString('hex')}?>`);
        const [start, end] = maskText(
          secretsOf([secret]),
          Buffer.concat([before, secret, after]).toString(encoding),
        ).split('***');
        // Only the characters that its neighbours have a share in are left.
        expect(start.length).toBeLessThanOrEqual(Math.ceil((before.length * 8) / 6));
        expect(end.replaceAll('=', '').length).toBeLessThanOrEqual(
          Math.ceil((after.length * 8) / 6) + 1,
        );
      },
    ),
  ));

it('masks a short secret in base64, wherever a line ends in it', () => {
  const secrets = secretsOf(['AKIAIOSFODNN7EXAMPLE']);
  for (let before = 30; before < 60; before++) {
    const base64 = Buffer.from(`${'\0'.repeat(before)}AKIAIOSFODNN7EXAMPLE\0\0\0`).toString(
      'base64',
    );
    const masked = maskText(secrets, `${base64.slice(0, 76)}\n${base64.slice(76)}`);
    expect(masked.replace('\n', '')).toMatch(/^A+.{0,4}\*\*\*.?A+=*$/);
  }
});

it.each([
  ["a b/c'é~", "a%20b%2Fc'%C3%A9~ a+b%2Fc%27%C3%A9%7E a%20b/c%27%c3%a9~", '*** *** ***'],
  [
    'a/<é>\'"',
    String.raw`a/<é>'\" a/<\u00e9>'\" a\/<\u00e9>'\" a/\u003cé\u003e'\" a/<é>'\''"`,
    '*** *** *** *** ***',
  ],
  [
    'x'.repeat(30) + 'y'.repeat(60),
    `${'eHh4'.repeat(10)}${'eXl5'.repeat(9)}\n${'eXl5'.repeat(11)}\n`,
    '***\n',
  ],
  ['a b$"/c', String.raw`a\ b\$\"/c a%20b$%22/c a b$\\\"/c`, '*** *** ***'],
  ['secret', 's\0e\0c\0r\0e\0t\0', '***'],
])('masks %j as other programs write it', (secret, printed, masked) => {
  expect(maskText(secretsOf([secret]), printed)).toBe(masked);
});

it('learns from ::add-mask:: lines, however they are split', () => {
  const input = Buffer.from(
    '::add-mask::first\r\nfirst ::add-mask::not\n::add-mask::ab\n::add-mask::\n::add-mask::one%0Aother\nother, ab, not\n::add-mask::last',
  );
  fc.assert(
    fc.property(sizes, (cuts) => {
      let warnings = 0;
      const masker = new TextMasker(new Secrets(), () => warnings++);
      const parts = [...split(input, cuts)].flatMap((chunk) => [...masker.push(chunk)]);
      expect([
        Buffer.concat([...parts, masker.end()].map(({ data }) => data)).toString(),
        warnings,
      ]).toEqual([
        '::add-mask::***\r\n*** ::add-mask::not\n::add-mask::ab\n::add-mask::\n::add-mask::***\n***, ab, not\n::add-mask::***',
        1,
      ]);
    }),
  );
});

it('finds each of thousands of secrets that begin alike, in every form (H7)', () => {
  const url = (at) => `https://example.com/hook/${(at * 7919).toString(36)}/x`;
  const secrets = secretsOf(Array.from({ length: 3000 }, (_, at) => url(at)));
  for (const at of [0, 1, 1500, 2999])
    for (const form of everyFormOf(url(at)))
      expect(maskText(secrets, ` ${form.toString()} `)).toBe(' *** ');
  expect(maskText(secrets, url(3000))).toBe(url(3000));
});

it.each([
  ['lines', () => `${'abc\n'.repeat(MAX_SECRET_LINES)}last`],
  ['bytes', () => 'x'.repeat(2 * 1024 * 1024)],
])('masks everything once the secrets have too many %s to keep', (_, tooMuch) => {
  const secrets = secretsOf(['first']);
  const masker = new Masker(secrets);
  const given = [masker.push(Buffer.from('shown first, fir'))];
  secrets.add(tooMuch());
  given.push(...['st last', ' more'].map((text) => masker.push(Buffer.from(text))), masker.end());
  expect(Buffer.concat(given).toString()).toBe('shown ***, ***');
});
