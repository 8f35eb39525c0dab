// Records a built release, for every later build to be tested against. A record is never edited afterwards.
// Usage: node test/releases/record.cjs FOLDER_OF_THE_BUILT_RELEASE NAME
const { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } = require('node:fs');
const { join, resolve } = require('node:path');
const { pack, unpack } = require('./archive.cjs');
const { writeInput } = require('./recording/input.cjs');
const { NEXT_RUN_QUESTIONS, shapeQuestions, storedQuestions } = require('./recording/questions.cjs');
const { everySetting } = require('./recording/settings.cjs');
const { fillWorkspace } = require('./recording/workspace.cjs');
const { commandsOf, flagsIn } = require('./surface/commands.cjs');
const { shapeOfAnswer } = require('./surface/facts.cjs');
const { resultFilesOf } = require('./surface/result-files.cjs');
const { routesOf } = require('./surface/routes.cjs');
const { stacksOf } = require('./surface/stacks.cjs');
const { User } = require('./user.cjs');

/** A workspace holds its own absolute path, so it is written where that tells nothing of the machine. */
const NEUTRAL_FOLDER = '/tmp/reviewops-release';
const HIDDEN_FLAGS = { 'reviewops cloud run': ['--threads', '--keep-runs'] };

/** Findings and changes of champion, which have a `kind`, store their reason. Any other is worded anew each time. */
function withoutRewordable(key, value) {
  return key === 'reason' && !('kind' in this) ? undefined : value;
}

async function askAll(user, questions) {
  const exchanges = [];
  for (const [question, body] of questions) exchanges.push({ question, body, answer: await user.ask(question, body) });
  return exchanges;
}

async function record(build, user, release) {
  const write = (name, value, replacer) =>
    writeFileSync(join(release, name), `${JSON.stringify(value, replacer, 1)}\n`);

  const commands = commandsOf(user, HIDDEN_FLAGS);
  const deployments = [{}, everySetting(build, flagsIn(commands['reviewops run']))];
  write(
    'deployments.json',
    deployments.map((settings) => ({ settings, stacks: stacksOf(build, settings) })),
  );

  const files = await resultFilesOf(user);
  rmSync(join(user.folder, 'workspace'), { recursive: true });

  const traffic = writeInput(user);
  const { reviews, ...contents } = await fillWorkspace(user, traffic);
  const recorded_at = new Date().toISOString();
  await pack(user.folder, release);

  const answers = await askAll(user, storedQuestions({ reviews }, findCustomer(user)));
  const refused = answers.find(({ answer }) => answer.status >= 400);
  if (refused) throw new Error(`"${refused.question}" was refused: ${refused.answer.body.detail}`);
  write('stored.json', { recorded_at, ...contents, answers }, withoutRewordable);

  const routes = routesOf((await user.ask('GET /openapi.json')).body);
  const shapes = await shapesOnFreshCopy(user, release, shapeQuestions(contents));
  const next_run = await shapesOnFreshCopy(user, release, NEXT_RUN_QUESTIONS);
  write('surface.json', { commands, routes, files, shapes, next_run });
}

/** The tests start from the archive, so the release does too. */
async function shapesOnFreshCopy(user, release, questions) {
  await user.stopServing();
  rmSync(join(user.folder, 'workspace'), { recursive: true });
  unpack(release, user.folder);
  const exchanges = await askAll(user, questions);
  return exchanges.map(({ question, body, answer }) => ({ question, body, shape: shapeOfAnswer(answer) }));
}

/** Someone who liked a product, and so has recommendations. */
function findCustomer(user) {
  return user.command('inspect --rows reviews').find((review) => review.star_rating === 5).customer_id;
}

async function main([build, name]) {
  if (!name) throw new Error('Usage: node test/releases/record.cjs FOLDER_OF_THE_BUILT_RELEASE NAME');
  const release = join(__dirname, 'recorded', name);
  const taken = [release, NEUTRAL_FOLDER].find((folder) => existsSync(folder));
  if (taken) throw new Error(`${taken} exists already.`);
  for (const folder of [release, NEUTRAL_FOLDER]) mkdirSync(folder, { recursive: true });
  const user = new User(resolve(build), NEUTRAL_FOLDER);
  try {
    await record(resolve(build), user, release);
    console.log(`Wrote ${readdirSync(release).join(', ')} to ${release}`);
  } catch (error) {
    rmSync(release, { recursive: true });
    throw error;
  } finally {
    await user.stopServing();
    rmSync(NEUTRAL_FOLDER, { recursive: true });
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
