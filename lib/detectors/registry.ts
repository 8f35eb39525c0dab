// Every kind of finding, a line each. CONTRIBUTING.md shows how to add one.
export { languageShift } from './language-shift/detector';
export { lastingComplaint } from './lasting-complaint/detector';
export { miscategorizedProduct } from './miscategorized-product/detector';
export { misfiledReview } from './misfiled-review/detector';
export { ratingDecline } from './rating-decline/detector';
export { urgentReport } from './urgent-report/detector';
