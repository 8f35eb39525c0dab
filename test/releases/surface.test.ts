import { temporaryFolder } from '../support/temporary';
import { needsNoEncoder, RELEASES, TODAYS_BUILD, upgradedUser } from './releases';
import { commandsOf, flagsIn } from './surface/commands.cjs';
import { lostFactsBySubject, lostFromAnswers } from './surface/facts.cjs';
import { resultFilesOf } from './surface/result-files.cjs';
import { routesOf } from './surface/routes.cjs';
import { User } from './user.cjs';

let todaysFiles;

beforeAll(async () => {
  todaysFiles = await resultFilesOf(new User(TODAYS_BUILD, temporaryFolder()));
});

describe.each(RELEASES)('a program written against release $name', (release) => {
  const { commands, routes, files, shapes } = release.surface;
  let user;

  beforeEach(() => {
    user = upgradedUser(release);
  });
  afterEach(() => user.stopServing());

  test('finds every command, argument and flag', () => {
    const flags = Object.fromEntries(Object.entries(commands).map(([name, facts]) => [name, flagsIn(facts)]));
    expect(lostFactsBySubject(commands, commandsOf(user, flags))).toEqual([]);
  });

  test('finds every route, parameter and field in /openapi.json', async () => {
    const { body } = await user.ask('GET /openapi.json');
    expect(lostFactsBySubject(routes, routesOf(body))).toEqual([]);
  });

  test("finds every field and column in a new run's files and tables", () => {
    expect(lostFactsBySubject(files, todaysFiles).filter(needsNoEncoder)).toEqual([]);
  });

  test('finds every field, with its type, in what commands print and routes answer', async () => {
    expect(await lostFromAnswers(user, shapes)).toEqual([]);
  });
});
