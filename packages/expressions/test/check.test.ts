import { shown, stating } from './reading';

const table = (rows: string) =>
  rows
    .trim()
    .split('\n')
    .map((row) => row.split(' ⇒ ').map((cell) => cell.trim()));

test.each(
  table(String.raw`
  slot >= 1 ⇒ atLeast(slot, 1)
  context Kiln inv: self.slot <= 40 -- a remark ⇒ atMost(slot, 40)
  /* why */ inv: 0 < slot < 9 ⇒ and(less(0, slot), less(slot, 9))
  slot + 2 * slot - 1 > -1.50 ⇒ greater(minus(plus(slot, times(2, slot)), 1), -1.5)
  -slot / 2 = 1e3 or load <> 25e-3 ⇒ or(equal(divide(minus(0, slot), 2), 1000), differs(load, 0.025))
  slot div 2 == slot.mod(3) && slot % 2 != 0 ⇒ and(equal(div(slot, 2), mod(slot, 3)), differs(mod(slot, 2), 0))
  isLit or isLit and isLit xor false implies TRUE ⇒ implies(xor(or(isLit, and(isLit, isLit)), false), true)
  not slot = 1 and !isLit ⇒ and(not(equal(slot, 1)), not(isLit))
  offOn <> null implies offOn >= litOn ⇒ implies(isPresent(offOn), atLeast(offOn, litOn))
  null = load or load.oclIsUndefined() ⇒ or(isAbsent(load), isAbsent(load))
  firings = null or firings.oclIsUndefined() or firings <> null ⇒ or(or(isEmpty(firings), isEmpty(firings)), notEmpty(firings))
  extra <> null ⇒ isPresent(extra)
  load.abs().round().max(slot).min(3) = load.floor() ⇒ equal(smaller(larger(round(abs(load)), slot), 3), floor(load))
  site.size() = site.length ⇒ equal(length(site), length(site))
  site->size = 1 ⇒ equal(size(items(site)), 1)
  load.size() = 1 ⇒ equal(size(items(load)), 1)
  (site + "x").toUpper().substring(1, 2) = 'it\'s\n'.toLowerCase() ⇒ equal(substring(toUpper(concat(site, "x")), 1, 2), toLower("it's\n"))
  site.startsWith('a') or site.endsWith(‘b’) or site.contains(site) ⇒ or(or(startsWith(site, "a"), endsWith(site, "b")), containsText(site, site))
  site.matches('\d+') ⇒ matches(site, "\\d+")
  phase = Phase::IN_WORK or phase = #COLD or COLD = phase or 'in work' <> phase ⇒ or(or(or(equal(phase, #IN_WORK), equal(phase, #COLD)), equal(#COLD, phase)), differs(#IN_WORK, phase))
  phase = COLD ⇒ equal(phase, #COLD)
  isLit = 'False' ⇒ equal(isLit, false)
  litOn >= '2020-02-29' and '08:00' < opensAt ⇒ and(atLeast(litOn, 2020-02-29), less(08:00:00, opensAt))
  checked > '2020-01-01' and changed < '2020-01-01 02:00+01:00' ⇒ and(greater(checked, 2020-01-01T00:00:00), less(changed, 2020-01-01T01:00:00Z))
  offOn - litOn <= 7 and litOn + 1 > offOn - slot ⇒ and(atMost(daysBetween(litOn, offOn), 7), greater(plusDays(litOn, 1), plusDays(offOn, minus(0, slot))))
  litOn.isBefore(Date::now) and now() > changed and today > litOn ⇒ and(and(less(litOn, today()), greater(now(), changed)), greater(today(), litOn))
  litOn.year = checked.month() ⇒ equal(year(litOn), month(checked))
  If isLit then slot > 0 else slot = 0 endif ⇒ if(isLit, greater(slot, 0), equal(slot, 0))
  if isLit then slot > 0 endif ⇒ implies(isLit, greater(slot, 0))
  let a : Integer = slot, b = a + 1 in a < b ⇒ less(slot, plus(slot, 1))
  firings.pieces->sum() <= marks->max() ⇒ atMost(sum(collect(firings, firing | firing.pieces)), max(marks))
  firings->forAll(pieces < slot) ⇒ forAll(firings, firing | less(firing.pieces, slot))
  firings->forAll(a, b : Firing | a <> b implies a.kiln = self) ⇒ forAll(firings, a | forAll(firings, b | implies(differs(a, b), equal(a.kiln, self))))
  firings->exists(f | firings->reject(f | f.pieces > 1)->isEmpty()) ⇒ exists(firings, f | isEmpty(select(firings, f2 | not(greater(f2.pieces, 1)))))
  firings->one(glaze = null) ⇒ equal(size(select(firings, firing | isAbsent(firing.glaze))), 1)
  firings->any(true).pieces = marks->last() ⇒ equal(any(firings, firing | true).pieces, at(marks, size(marks)))
  firings->isUnique(glaze) and marks.excludes(marks->first()) ⇒ and(isUnique(firings, firing | firing.glaze), not(includes(marks, at(marks, 1))))
  Set{COLD2}->isEmpty() ⇒ !"Kiln" has no member "COLD2".
  Set{Phase::COLD}->includes(phase) ⇒ includes(distinct(items(#COLD)), phase)
  marks->includesAll(Sequence{1, 2}) ⇒ forAll(items(1, 2), value | includes(marks, value))
  marks->count(1) = marks->excluding(slot)->prepend(2)->size() ⇒ equal(size(select(marks, value | includes(items(1), value))), size(items(2, select(marks, value2 | not(includes(items(slot), value2))))))
  firings->union(firings)->notEmpty() ⇒ notEmpty(distinct(items(firings, firings)))
  count(load + firings) > 0 ⇒ greater(plus(size(items(load)), size(firings)), 0)
  shelves->isUnique(s | s) ⇒ isUnique(shelves, s | content(s, s.width, s.depth))
  shelves->includes(size) ⇒ exists(shelves, size | equal(content(size, size.width, size.depth), content(size, size.width, size.depth)))
  firings->forAll(f | f.oclIsTypeOf(Bisque) implies f.oclAsType(Bisque).cone > 0) ⇒ forAll(firings, f | implies(and(isKindOf(f), not(isKindOf(f))), greater(cast(f).cone, 0)))
  Potter.name <> '' and potter <> null ⇒ and(differs(potter.name, ""), isPresent(potter))
  Kiln.allInstances()->isUnique(token) ⇒ isUnique(instances(), kiln | kiln.token)
  inv: sloot > 0 ⇒ !"Kiln" has no member "sloot". Did you mean "slot"?
  size.widht > 0 ⇒ !There is no "widht" in "Size". Did you mean "width"?
  phase = Phase::COOL ⇒ !"Phase" has no literal "COOL". Did you mean "COLD"?
  phase = Stage::COLD ⇒ !The model has no enumeration "Stage".
  slot = site ⇒ !A number does not go with a text.
  firings.pieces > 1 ⇒ !A collection of number does not go with a number.
  slot + 1 ⇒ !This is a number, where a condition is needed.
  isLit and self.slot ⇒ !This is a number, where a condition is needed.
  litOn > '2021-02-29' ⇒ !"2021-02-29" is not a date in the form of ISO 8601.
  firings->first() <> null ⇒ !"first" needs a collection that is ordered.
  site.substring(1) = '' ⇒ !"substring" takes 2 arguments.
  site.substring(1, 1.5) = '' ⇒ !A position is a whole number.
  firings->exist(true) ⇒ !There is no operation "exist". Did you mean "exists"?
  firings->select(a, b | true)->isEmpty() ⇒ !"select" takes one variable.
  firings->forAll(f | f.oclIsKindOf(Potter)) ⇒ !"Firing" does not go with "Potter".
  site.matches('(') ⇒ !"(" is no pattern: unterminated group.
  self.slot > ⇒ !It ends too early.
  self.slot > > 1 ⇒ !">" cannot stand here.
  self.site = 'a ⇒ !It ends too early.
  site < 'b' ⇒ !An order of texts, on which databases and languages differ, is not supported.
  self.cool() ⇒ !Calling "cool", an operation of the model, is not supported.
  made > 0 ⇒ !Reading the static member "made" is not supported.
  byName->isEmpty() ⇒ !Reading "byName", which is a map or holds collections, is not supported.
  extra > 1 ⇒ !Anything but a test of presence, on a value whose type is not known, is not supported.
  marks = marks ⇒ !Comparing two collections is not supported.
  load div 2 = 1 ⇒ !"div" of fractions is not supported.
  changed + 1 > changed ⇒ !Arithmetic on times is not supported.
  Tuple{a = 1}.a = 1 ⇒ !A tuple is not supported.
  Sequence{1..3}->includes(slot) ⇒ !A range is not supported.
  marks->iterate(m; all : Integer = 0 | all + m) > 0 ⇒ !The operation "iterate" is not supported.
  `),
)('%s', async (text, expected) => {
  const { rules, diagnostics } = await stating(text);
  const faults = diagnostics.map(({ message }) => `!${message.replace(/^.*? is only documentation\. /, '')}`);
  expect([...rules.map(({ condition }) => shown(condition)), ...faults]).toEqual([expected]);
});

test.each([
  ['brackets', `${'('.repeat(3000)}self.isLit${')'.repeat(3000)}`, /Nesting beyond 64/],
  ['operators', `inv: ${'not '.repeat(64)}isLit`, /Nesting beyond 64/],
  ['names that double', `inv: let a = slot in ${'let a = a + a in '.repeat(40)}a > 0`, /more than 2000 parts/],
  ['characters', `inv: site <> '${'x'.repeat(10_000)}'`, /more than 10000 characters/],
])('too many %s are refused', async (_what, text, message) => {
  const { rules, diagnostics } = await stating(text);
  expect(rules).toEqual([]);
  expect(diagnostics.map((one) => one.message)).toEqual([expect.stringMatching(message)]);
});

test('63 levels are within the limit', async () => {
  expect(
    (await stating(`inv: ${'not '.repeat(63)}isLit`, `${'('.repeat(40)}isLit${')'.repeat(40)}`)).rules,
  ).toHaveLength(2);
});
