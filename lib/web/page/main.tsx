import { render } from 'preact';
import { App } from './app';
import './styles/base.css';
import './styles/layout.css';
import './styles/components.css';
import './styles/tables.css';
import './styles/matrix.css';
import './styles/findings.css';
import './styles/explanations.css';
import './styles/graph.css';
import { indexReport } from './report';

const data = JSON.parse(document.getElementById('report-data')?.textContent ?? '');
render(<App report={indexReport(data)} />, document.getElementById('report') as HTMLElement);
