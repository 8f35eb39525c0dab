import { hiveColumns } from '../../lib/hosts/aws/catalog/athena-tables';
import { blazingTextTokens } from '../../lib/hosts/aws/models/blazingtext';

test.each([
  ['Great!', "It's très\tgood.\nReally 😀", "great ! it's très good . really 😀"],
  ['Five Stars', '__label__Books is no label', 'label books is no label'],
  [null, '---', '.'],
])('BlazingText gets %j, %j as one line of tokens', (review_headline, review_body, line) => {
  expect(blazingTextTokens({ review_headline, review_body })).toBe(line);
});

test("columns get Hive's types, and one that has none is left out", () => {
  const columns = { a: 'VARCHAR[]', b: 'INTEGER', c: 'DECIMAL(9,2)', d: 'STRUCT(x INTEGER)', e: 'BIGINT' };

  expect(hiveColumns(columns)).toEqual({ a: 'array<string>', b: 'int', c: 'decimal(9,2)', e: 'bigint' });
});
