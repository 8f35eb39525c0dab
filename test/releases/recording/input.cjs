const { mkdirSync, readdirSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { parseLines } = require('../user.cjs');

/** The demo plants its findings in these, so they keep all their reviews. */
const STORY_PRODUCTS = ['DEMO-P101', 'DEMO-P205', 'DEMO-P301', 'DEMO-P401'];
const DEPARTMENTS = /^DEMO-P[1-4]/;

const toLines = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

/**
 * Writes parts of the demo's synthetic reviews as input files, and gives others to send to the API.
 * The demo's own workspace is removed.
 */
function writeInput(user) {
  const demo = demoReviews(user).filter((review) => DEPARTMENTS.test(review.product_id));
  const others = demo.filter((review) => !STORY_PRODUCTS.includes(review.product_id));
  const everyNth = (step, from) => others.filter((_, index) => index % step === from);
  const reviews = [...demo.filter((review) => STORY_PRODUCTS.includes(review.product_id)), ...everyNth(5, 0)];

  mkdirSync(join(user.folder, 'reviews'));
  const write = (name, content) => writeFileSync(join(user.folder, name), content);
  // A repeat, a broken row and a file with no reviews give values to the fields that report those.
  write('reviews/reviews.jsonl', `${toLines([...reviews, reviews[0]])}{"review_id": broken}\n`);
  write('reviews/logo.png', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'));
  write('later-reviews.jsonl', toLines(everyNth(100, 1)));
  return everyNth(50, 2).slice(0, 60);
}

function demoReviews(user) {
  const workspace = join(user.folder, 'workspace');
  user.command('demo');
  const staged = readdirSync(workspace, { recursive: true }).filter((file) => /^staged.*\.parquet$/.test(file));
  const { stdout } = user.run(['inspect', '--rows', ...staged.map((file) => join(workspace, file))]);
  rmSync(workspace, { recursive: true });
  return parseLines(stdout).sort((a, b) => (a.review_id < b.review_id ? -1 : 1));
}

module.exports = { writeInput };
