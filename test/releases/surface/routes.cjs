const { distinct } = require('./facts.cjs');

const defined = (values) => values.filter((value) => value !== undefined);

/** One schema for `parts`, so that facts do not depend on how a document splits its schemas up. */
function merge(parts, combinator) {
  const each = (read) => defined(parts.map(read));
  const keys = distinct(parts.flatMap((part) => Object.keys(part.properties ?? {})));
  const objects = parts.filter((part) => part.properties);
  const isRequired = (key) => objects[combinator === 'allOf' ? 'some' : 'every']((it) => it.required?.includes(key));
  const items = each((part) => part.items);
  return {
    type: distinct(each((part) => part.type).flat()),
    enum: each((part) => part.enum).flat(),
    items: items.length > 0 ? { [combinator]: items } : undefined,
    properties:
      objects.length > 0
        ? Object.fromEntries(keys.map((key) => [key, { [combinator]: each((part) => part.properties?.[key]) }]))
        : undefined,
    required: keys.filter(isRequired),
  };
}

/** The parameters, request fields and response fields of every route in an OpenAPI document. */
function routesOf({ paths, components }) {
  function resolve({ $ref, allOf = [], anyOf, oneOf, ...own }) {
    if ($ref) return resolve(components.schemas[$ref.split('/').at(-1)]);
    if ('const' in own) own.enum = [own.const];
    const alternatives = anyOf ?? oneOf;
    const either = alternatives ? [merge(alternatives.map(resolve), 'anyOf')] : [];
    return merge([own, ...allOf.map(resolve), ...either], 'allOf');
  }

  /** A caller relies on leaving out what it sends, and on finding what it receives. */
  function fieldFacts(reference, path, isSent) {
    const { type: types, enum: values, items, properties = {}, required } = resolve(reference);
    return [
      ...(isSent || types.length === 0 ? [path] : []),
      ...(isSent ? types.map((it) => `${path} may be ${it}`) : []),
      ...(!isSent && types.length > 0 ? [`${path}: ${types.sort().join(' or ')}`] : []),
      ...values.map((value) => `${path} may be ${JSON.stringify(value)}`),
      ...(items ? fieldFacts(items, `${path}[]`, isSent) : []),
      ...Object.entries(properties).flatMap(([key, field]) => [
        ...fieldFacts(field, `${path}.${key}`, isSent),
        ...(isSent && !required.includes(key) ? [`${path}.${key} may be left out`] : []),
        ...(!isSent && required.includes(key) ? [`${path}.${key} is always there`] : []),
      ]),
    ];
  }

  const bodyFacts = (body, path, isSent) =>
    Object.entries(body?.content ?? {}).flatMap(([mediaType, { schema }]) => [
      `${path} is ${mediaType}`,
      ...fieldFacts(schema, path, isSent),
    ]);

  const operationFacts = ({ operationId, parameters = [], requestBody, responses }) => [
    `operationId: ${operationId}`,
    ...parameters.flatMap(({ in: place, name, required, schema }) => [
      ...fieldFacts(schema, `${place} ${name}`, true),
      ...(required ? [] : [`${place} ${name} may be left out`]),
    ]),
    ...bodyFacts(requestBody, 'request', true),
    ...Object.entries(responses).flatMap(([status, response]) => bodyFacts(response, status, false)),
  ];

  return Object.fromEntries(
    Object.entries(paths).flatMap(([path, operations]) =>
      Object.entries(operations).map(([method, it]) => [
        `${method.toUpperCase()} ${path}`,
        distinct(operationFacts(it)),
      ]),
    ),
  );
}

module.exports = { routesOf };
