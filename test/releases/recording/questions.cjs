// What a release is asked, in order. A record keeps its own questions, so these may grow with each release.

/** Answers that follow from what is stored, and so stay the same. */
function storedQuestions({ reviews }, customer) {
  return [
    ['experiment status'],
    ['classify later-reviews.jsonl'],
    ['classify --text kettle'],
    ['evaluate later-reviews.jsonl'],
    ['similar DEMO-P101'],
    ['graph product DEMO-P205'],
    [`graph recommend ${customer}`],
    ['graph disputed'],
    ['GET /v1/experiment'],
    ['GET /v1/findings'],
    ['GET /v1/findings?kind=misfiled_review&offset=1&limit=1'],
    ['GET /v1/findings?category=Kitchen'],
    ['GET /v1/findings?product_id=DEMO-P401'],
    ['GET /v1/products/DEMO-P101'],
    ['GET /v1/products/DEMO-P301'],
    ['GET /v1/products/DEMO-P101/similar?limit=3'],
    ['GET /v1/products/DEMO-P205/graph'],
    [`GET /v1/customers/${customer}/recommendations`],
    ['GET /v1/disputed-products'],
    ['POST /v1/classify', { reviews: reviews.slice(0, 10) }],
    ['POST /v1/classify', { reviews: [{ review_body: 'The kettle boils fast, but its lid leaks.' }] }],
  ];
}

/** Answers that a later release may work out otherwise, but must give in the same shape. */
function shapeQuestions({ without_feedback: [{ prediction_id, category }] }) {
  return [
    ['GET /health'],
    ['GET /v1/products/unknown'],
    ['POST /v1/classify', { reviews: [{}] }],
    ['POST /v1/feedback', { prediction_id, category }],
    ['inspect reviews'],
    ['inspect --rows later-reviews.jsonl'],
    ['vine reviews --vine-min-votes 0'],
    ['compare reviews --folds 2 --sample-cap 400'],
    ['compare reviews --folds 2 --sample-cap 400 --task sentiment'],
    ['experiment status'],
    ['experiment evaluate'],
    ['experiment promote'],
    ['experiment rollback'],
    ['train reviews --sample-cap 800 --promotion force'],
  ];
}

/** A run on top of the recorded one, and then routes that read what it wrote. Their shapes must stay too. */
const NEXT_RUN_QUESTIONS = [
  ['run reviews later-reviews.jsonl'],
  ['GET /v1/findings?product_id=DEMO-P101'],
  ['GET /v1/products/DEMO-P101'],
  ['GET /v1/products/DEMO-P205/graph'],
  ['GET /v1/disputed-products'],
];

module.exports = { NEXT_RUN_QUESTIONS, shapeQuestions, storedQuestions };
