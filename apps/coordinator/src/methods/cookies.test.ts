import { expect, it } from 'vitest';
import { Cookies } from './cookies.ts';

const setBy = (publicUrl, value = 'a') =>
  new Cookies({}, { publicUrl }).set('session', value, 1000);

it.each([
  ['https://ci.example.com', /^__Host-logdog-session=a; Path=\/; .*; Secure$/],
  ['https://ci.example.com:8470', /^__Host-logdog-session-\w+=a; Path=\/; .*; Secure$/],
  ['https://ci.example.com/logdog', /^__Secure-logdog-session-\w+=a; Path=\/logdog; .*; Secure$/],
  ['http://ci.example.com/logdog', /^logdog-session-\w+=a; Path=\/logdog; .*SameSite=Lax$/],
])('gives %s the strictest prefix that its path allows', (publicUrl, header) => {
  expect(setBy(publicUrl)).toMatch(header);
});

it('lets each server of a host find its own session, though its path or port is inside or beside another', () => {
  const urls = ['', '/a', '/a/b', ':8470', ':8470/a'].map(
    (rest) => `https://ci.example.com${rest}`,
  );
  const cookie = urls.map((url, at) => setBy(url, `s${at}`).split(';')[0]).join('; ');
  const found = urls.map((publicUrl) => new Cookies({ cookie }, { publicUrl }).sessions[0]);
  expect(found).toEqual(['s0', 's1', 's2', 's3', 's4']);
});
