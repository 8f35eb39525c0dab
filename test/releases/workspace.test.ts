import { join } from 'node:path';
import { needsNoEncoder, RELEASES, upgradedUser } from './releases';
import { lostFacts, lostFromAnswers, shapeOfAnswer } from './surface/facts.cjs';
import { readLines } from './user.cjs';

describe.each(RELEASES)('a workspace of release $name', (release) => {
  const { stored, surface } = release;
  const { champion, challenger } = stored.test;
  const answerTo = (asked) => stored.answers.find(({ question }) => question === asked);
  let user;

  beforeEach(() => {
    user = upgradedUser(release);
  });
  afterEach(() => user.stopServing());

  const giveFeedback = (prediction_id, category) => user.ask('POST /v1/feedback', { prediction_id, category });

  async function expectOldFeedbackCountsOnce() {
    for (const { prediction_id, category } of stored.feedback) {
      const answer = await giveFeedback(prediction_id, 'Another category');
      expect(answer).toMatchObject({ status: 200, body: { category, repeated: true } });
    }
    expect((await user.ask('GET /v1/experiment')).body.test).toMatchObject(stored.test);
  }

  async function expectOldPredictionsTakeFeedback() {
    const expected = { champion: { ...champion }, challenger: { ...challenger } };
    for (const { prediction_id, category, variant } of stored.without_feedback) {
      expect(await giveFeedback(prediction_id, category)).toMatchObject({ status: 200, body: { repeated: false } });
      expected[variant].outcomes++;
      expected[variant].correct++;
      expected[variant].accuracy = expect.any(Number);
    }
    await user.stopServing();
    expect(user.command('experiment status').test).toMatchObject(expected);
  }

  /** A run may replace the sentiment model, so only categories are compared. */
  async function expectBothModelsAnswerAsBefore() {
    const { question, body, answer } = answerTo('POST /v1/classify');
    const before = answer.body.results.map(({ variant, model_id, category }) => ({ variant, model_id, category }));
    expect(new Set(before.map(({ model_id }) => model_id))).toEqual(new Set([champion.model_id, challenger.model_id]));
    expect((await user.ask(question, body)).body.results).toMatchObject(before);
  }

  async function expectPromotionAndRollback() {
    for (const [action, { model_id }] of Object.entries({ promote: challenger, rollback: champion })) {
      await user.stopServing();
      user.command(`experiment ${action}`);
      const { body } = await user.ask('POST /v1/classify', { reviews: [{ review_body: 'The kettle leaks.' }] });
      expect(body.results[0].model_id).toBe(model_id);
    }
  }

  async function expectSplitTestCarriesOn() {
    await expectOldFeedbackCountsOnce();
    await expectOldPredictionsTakeFeedback();
    await expectBothModelsAnswerAsBefore();
    await expectPromotionAndRollback();
  }

  function expectComparedWithOldRun({ changes, paths }) {
    const ids = readLines(paths.findings).map((finding) => finding.id);
    const lasting = ids.filter((id) => stored.finding_ids.includes(id));
    // Detectors may improve, so not every finding has to last.
    expect(lasting.length).toBeGreaterThanOrEqual(stored.finding_ids.length / 2);
    // The later reviews change nothing, and a language shift that only has another id is neither new nor gone.
    expect(changes).toMatchObject({ previous_run_id: stored.run_id, new: 0, gone: 0 });
  }

  test('gives the answers that the release gave, and its report', async () => {
    for (const { question, body, answer } of stored.answers) {
      expect({ [question]: await user.ask(question, body) }).toMatchObject({ [question]: answer });
    }
    expect(await user.ask('GET /')).toEqual({ status: 200, body: expect.stringContaining(stored.run_id) });
  });

  test('carries on its split test, with all its predictions, feedback and models', expectSplitTestCarriesOn);

  test('takes a new run, and still has its findings, history, feedback and models', async () => {
    const [run, ...routes] = surface.next_run;
    const answer = await user.ask(run.question);
    const summary = answer.body;
    expect(lostFacts(run.shape, shapeOfAnswer(answer))).toEqual([]);
    expect((await lostFromAnswers(user, routes)).filter(needsNoEncoder)).toEqual([]);

    expect(summary.rows.kept).toBe(stored.reviews_kept + readLines(join(user.folder, 'later-reviews.jsonl')).length);
    const rejects = summary.files.flatMap((file) => (file.rejects ? readLines(file.rejects) : []));
    expect(rejects).toMatchObject(stored.rejects);
    expectComparedWithOldRun(summary);

    const { history } = answerTo('experiment status').answer.body;
    expect(user.command('experiment status').history.slice(-history.length)).toMatchObject(history);
    await expectSplitTestCarriesOn();
  });
});
