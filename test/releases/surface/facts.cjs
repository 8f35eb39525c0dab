// A surface is written down as facts: lines such as "rows.read: number". A later build may add facts, and lose none.

/** A key that is data, and no field's name. */
const MONTH = /^\d{4}-\d\d$/;

const distinct = (facts) => [...new Set(facts)];

/** The recorded facts that no longer hold. One with no value after a colon holds whatever the value is today. */
function lostFacts(recorded, today = []) {
  const holding = new Set(today.flatMap((fact) => [fact, fact.split(': ')[0]]));
  return recorded.filter((fact) => !holding.has(fact));
}

/** The same for facts that are grouped by subject. */
function lostFactsBySubject(recorded, today) {
  return Object.entries(recorded).flatMap(([subject, facts]) =>
    subject in today ? lostFacts(facts, today[subject]).map((fact) => `${subject}: ${fact}`) : [subject],
  );
}

/** The path and type of everything in a JSON value. A null tells no type. */
function shapeOf(value, path = '$') {
  if (value === null) return [path];
  if (Array.isArray(value)) return distinct([`${path}: array`, ...value.flatMap((it) => shapeOf(it, `${path}[]`))]);
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  const fields = Object.entries(value).flatMap(([key, it]) => shapeOf(it, `${path}.${key.replace(MONTH, '<month>')}`));
  return distinct([`${path}: object`, ...fields]);
}

const shapeOfAnswer = ({ status, body }) => [`status: ${status}`, ...shapeOf(body)];

/** Asks each recorded question in turn, and gives what its answer has lost. */
async function lostFromAnswers(user, recorded) {
  const lost = [];
  for (const { question, body, shape } of recorded) {
    const today = shapeOfAnswer(await user.ask(question, body));
    lost.push(...lostFacts(shape, today).map((fact) => `${question}: ${fact}`));
  }
  return lost;
}

/** Columns whose order matters. More may follow the last. */
const inOrder = (columns) => columns.map((column, index) => `column ${index + 1}: ${column}`);

module.exports = { distinct, inOrder, lostFacts, lostFactsBySubject, lostFromAnswers, shapeOf, shapeOfAnswer };
