import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { assetPath } from '../support/assets';
import type { ReportData } from './report-data';
import { inertJson, trimReport } from './trim';

/** Leaves room under 10 MB for the script and the style. */
const DATA_BYTES = 8_500_000;

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

/** One page that opens offline. Its policy lets only its own script and style run, and lets nothing be fetched. */
export function renderReport(data: ReportData): string {
  // esbuild escapes `</script` and `</style` in what it bundles.
  const script = readFileSync(assetPath('report.js'), 'utf8');
  const style = readFileSync(assetPath('report.css'), 'utf8');
  const policy = `default-src 'none'; script-src ${hashSource(script)}; style-src ${hashSource(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>reviewops report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript. The same findings are in findings.csv, in the same folder.</noscript>
<div id="report"></div>
<script type="application/json" id="report-data">${inertJson(trimReport(data, DATA_BYTES))}</script>
<script>${script}</script>
</body>
</html>
`;
}

const DATA_ELEMENT = /(?<=<script type="application\/json" id="report-data">)[^<]*/;

/** What a stored page shows, whichever release wrote it. */
export function dataOfReport(page: string): unknown {
  return JSON.parse(DATA_ELEMENT.exec(page)?.[0] ?? 'null');
}

export function withReportData(page: string, data: unknown): string {
  return page.replace(DATA_ELEMENT, () => inertJson(data));
}
