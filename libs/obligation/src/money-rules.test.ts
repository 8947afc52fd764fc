import { decode } from 'kopeck/contracts';
import { Report, unwrap } from 'kopeck/outcome';
import { moneyRulesOf } from './money-rules';

test.each([
  ['an IUSD2 call', 'UR200000F6HJ', 'UPFRONT'],
  ['an option on a receipt', 'OZONP170626CE4000', 'UPFRONT'],
  ['an RTS option', 'RTS-6.26M180626CA110000', 'MARGINED'],
  ['an energy option', 'NG-6.26M170626PA3', 'MARGINED'],
  ['an option on another future', 'Si-6.26M180626CA80000', 'MARGINED RULE_ASSUMED'],
  ['an upfront, cash-settled, European commodity call', 'GCM00000F6HC', 'UPFRONT RULE_ASSUMED'],
  ['a commodity put', 'GCM00000R6HC', 'NOT_ALLOWED'],
  ['a margined commodity call', 'GCM00000F6CC', 'NOT_ALLOWED'],
  ['a deliverable commodity call', 'GCM00000F6RC', 'NOT_ALLOWED'],
  ['an American commodity call', 'GCM00000F6HV', 'NOT_ALLOWED'],
  ['the old upfront American kind', 'RI110000AF6', 'NOT_ALLOWED'],
])('the formulas for %s, %s: %s', (_, code, expected) => {
  const report = new Report();
  const rules = moneyRulesOf(unwrap(decode(code, { asOf: '2026-06-01' })), ['code'], report);
  const { errors = [], warnings } = report.finish(rules);
  const codes = [...errors, ...warnings].map(({ code }) => code);
  expect([rules?.premiumStyle, ...codes].filter(Boolean).join(' ')).toBe(expected);
});
