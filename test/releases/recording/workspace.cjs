const { readLines } = require('../user.cjs');

const WITH_FEEDBACK = 40;

/** Makes a run, starts a split test, and sends it predictions and feedback. Gives what the workspace then holds. */
async function fillWorkspace(user, traffic) {
  const { run_id, rows, files, paths } = user.command('run reviews');
  user.command('train reviews --task category --seed 2 --promotion split-test');

  const reviews = traffic.map(({ review_id, review_headline, review_body, product_category }) => ({
    review_id,
    review_headline,
    review_body,
    product_category,
  }));
  const { results } = (await user.request('POST', '/v1/classify', { reviews })).body;
  const predictions = results.map(({ prediction_id, variant, category }) => ({
    prediction_id,
    variant,
    category: category.label,
  }));
  const feedback = [];
  for (const [index, { prediction_id, category }] of predictions.slice(0, WITH_FEEDBACK).entries()) {
    // Some disagree with the model, so that `correct` differs from `outcomes`.
    const confirmed = index % 4 === 0 ? 'Garden' : category;
    feedback.push((await user.request('POST', '/v1/feedback', { prediction_id, category: confirmed })).body);
  }
  await user.stopServing();

  const { test } = user.command('experiment status');
  if (!(test?.champion.outcomes > 0 && test.challenger.outcomes > 0)) throw new Error('No split test is under way.');
  return {
    run_id,
    reviews_kept: rows.kept,
    rejects: files.flatMap((file) => (file.rejects ? readLines(file.rejects) : [])),
    finding_ids: readLines(paths.findings).map((finding) => finding.id),
    test,
    reviews,
    feedback,
    without_feedback: predictions.slice(WITH_FEEDBACK),
  };
}

module.exports = { fillWorkspace };
