import { lostFactsBySubject } from './facts.cjs';
import { routesOf } from './routes.cjs';

const text = { type: 'string' };
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });
const kind = (name) => ({ type: 'string', const: name });

function routesAnswering(schema, schemas = {}) {
  const responses = { 200: { content: { 'application/json': { schema } } } };
  return routesOf({ paths: { '/finding': { get: { responses } } }, components: { schemas } });
}

const recorded = routesAnswering(
  object({ kind: { type: 'string', enum: ['a', 'b'] }, evidence: object({ quote: text }) }),
);
const lostWith = (...today) => lostFactsBySubject(recorded, routesAnswering(...today));

test.each(['anyOf', 'oneOf'])('a schema may be split into components under %s, and gain fields', (combinator) => {
  const schemas = {
    Base: object({ evidence: object({ quote: text }) }),
    A: {
      allOf: [{ $ref: '#/components/schemas/Base' }, object({ kind: kind('a'), evidence: object({ more: text }) })],
    },
  };
  const b = object({ kind: kind('b'), evidence: object({ quote: text }) });
  expect(lostWith({ [combinator]: [{ $ref: '#/components/schemas/A' }, b] }, schemas)).toEqual([]);
});

test.each([
  ['lacks it', object({}), '200.evidence.quote is always there'],
  ['may leave it out', object({ quote: text }, []), '200.evidence.quote is always there'],
  ['gives it another type', object({ quote: { type: 'number' } }), '200.evidence.quote: string'],
])('a field is lost if one alternative %s', (_, alternative, fact) => {
  const evidence = { anyOf: [object({ quote: text }), alternative] };
  expect(lostWith(object({ kind: { anyOf: [kind('a'), kind('b')] }, evidence }))).toEqual([`GET /finding: ${fact}`]);
});
