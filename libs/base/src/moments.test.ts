import { expect, it } from 'vitest';
import { parseMoment } from './moments.ts';

/** A Sunday. */
const NOW_MS = Date.parse('2030-03-31T12:00:00Z');

it.each([
  ['2030-01-31T00:00Z', ['2030-01-31', '2030/01/31', '31 Jan 2030', 'January 31, 2030', 'Jan 31']],
  [
    '2030-01-31T14:25Z',
    [
      '2030-01-31t14:25z',
      '2030-01-31 14:25',
      ' 2030-01-31T14:25:00 ',
      '2030-01-31 15:25:00 +0100',
      '2030-01-31 15:25:00  0100',
      '2030-01-31T16:25:00 02:00',
      '2030-01-31 09:25:00-05',
      '2030-01-31 15:25:00 +0100 CET',
      '2030-01-31 15:25 Europe/Berlin',
      'Thu 2030-01-31 14:25:00 UTC',
      'Thu Jan 31 15:25:00 2030 +0100',
      'Thu Jan 31 14:25:00 UTC 2030',
      'Thu, 31 Jan 2030 06:25:00 -0800',
      'Thu, 31 Jan 2030 14:25:00 GMT',
      'Thu, 31 Jan 2030 15:25:00 +0100 (CET)',
      'Jan 31 14:25:00',
    ],
  ],
  ['2030-01-31T12:25:01.5Z', ['2030-01-31T14:25:01.5+02:00']],
  ['2030-03-31T00:30Z', ['2030-03-31 01:30 Europe/Berlin']],
  ['2023-11-14T22:13:20Z', ['@1700000000', '1700000000', '1700000000 +0100', '@1700000000.0']],
  ['2030-03-31T12:00Z', ['now', 'NOW', '0s', 'noon', '12:00', 'today 12pm', '13:00 +01:00']],
  ['2030-03-31T10:30Z', ['90m', '1h30m', '-1h 30min', '1.5h', '1 hour and 30 minutes ago']],
  ['2030-03-31T10:00Z', ['2 hours ago', '2.hours.ago', '2h ago', 'two hours ago', '-2h', '2hr']],
  ['2030-03-31T11:59:59.7Z', ['300ms']],
  ['2030-03-31T13:00Z', ['+1h', '1h left']],
  ['2030-03-24T12:00Z', ['1w', '7d', '1.week', 'last week', 'a week ago', '1_week_ago']],
  ['2030-02-28T12:00Z', ['1 month ago', '1M']],
  ['2029-01-31T12:00Z', ['1 year, 2 months ago']],
  ['2030-03-31T00:00Z', ['today', 'midnight', 'today UTC']],
  ['2030-03-30T00:00Z', ['yesterday', 'Saturday', 'last sat']],
  ['2030-03-24T00:00Z', ['last.sunday']],
  ['2030-03-30T17:00Z', ['yesterday 17:00', 'yesterday at 5pm']],
  ['2030-03-31T11:00Z', ['today Pacific/Auckland']],
  ['2030-04-01T00:00Z', ['tomorrow']],
  ['1970-01-01T00:00Z', ['999999999w', '@0']],
])('reads each spelling of %s (F6)', (time, spellings) => {
  const read = spellings.map((text) => [text, new Date(parseMoment(text, NOW_MS))]);
  expect(read).toEqual(spellings.map((text) => [text, new Date(time)]));
});

it.each([
  '',
  '5',
  'ago',
  'soon',
  '2 hours agoo',
  '2 parsecs ago',
  '1.5 months',
  '+999999999y',
  '203001311425',
  '01/02/2030',
  '2030-02-31',
  '2030-13-01',
  '2030-01-31T25:00Z',
  '2030-01-31 14:25 CST',
  '2030-01-31 14:25 Europe/Nowhere',
  'constructor',
])('takes %j for no moment', (text) => {
  expect(parseMoment(text, NOW_MS)).toBeUndefined();
});

it.each([
  ['Sat 2027-01-02 10:00:00 CET', '2027-01-02T09:00:00Z'],
  ['2027-07-02 10:00 pdt', '2027-07-02T17:00:00Z'],
  ['1 Jan', '2028-01-01T00:00:00Z'],
])('reads %j, as journalctl or a person writes it', (typed, time) =>
  expect(parseMoment(typed, Date.UTC(2028, 5))).toBe(Date.parse(time)),
);
