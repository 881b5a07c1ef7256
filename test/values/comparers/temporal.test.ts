// @vitest-environment node
import { dedupe } from 'react-ordered-slots/core';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { expectEqual, expectUnequal } from '../../support/structural.js';

test.each([
  ['Instant', '2024-03-01T10:00Z', '2024-03-01T10:00:00.000000001Z'],
  ['ZonedDateTime', '2024-03-01T10:00[UTC]', '2024-03-01T10:00[Europe/London]'],
  ['PlainDate', '2024-03-01', '2024-03-01[u-ca=gregory]'],
  ['PlainDateTime', '2024-03-01T10:00', '2024-03-01T10:01'],
  ['PlainTime', '10:00', '10:01'],
  ['PlainYearMonth', '2024-03', '2024-04'],
  ['PlainMonthDay', '03-01', '03-02'],
  ['Duration', 'PT1H', 'PT60M'],
])('a Temporal.%s is equal by value', (type, text, other) => {
  const from = (each) => Temporal[type].from(each);
  expectEqual({ at: from(text) }, { at: from(text) });
  expectUnequal(from(text), from(other));
  expectUnequal(from(text), String(from(text)));
  expect(dedupe([text, other, text].map(from))).toHaveLength(2);
});

test('values of two Temporal types differ, even with one text', () => {
  const date = Temporal.PlainDate.from('2024-03-01[u-ca=gregory]');
  expect(String(date.toPlainYearMonth())).toBe(String(date));
  expectUnequal(date, date.toPlainYearMonth());
});
