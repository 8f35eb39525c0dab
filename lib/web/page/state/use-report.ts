import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../support/errors';
import type { PageData } from '../../trim';
import { indexReport, type Report } from '../report';
import { useApp } from './app-state';
import type { Answered } from './use-answer';

/** It is megabytes, and changes only with the run. */
let latest: { runId: string; loading: Promise<Report>; report?: Report } | undefined;

export function useReport(): Answered<Report> {
  const { backend, status } = useApp();
  const runId = status.run?.run_id ?? '';
  const [fault, setFault] = useState<string | null>(null);
  const [answer, setAnswer] = useState(latest?.report ?? null);
  useEffect(() => {
    if (latest?.runId !== runId) latest = { runId, loading: backend.get<PageData>('/v1/report').then(indexReport) };
    const held = latest;
    held.loading.then(
      (report) => {
        held.report = report;
        setAnswer(report);
        setFault(null);
      },
      (error) => {
        latest = undefined;
        setFault(messageOf(error));
      },
    );
  }, [runId]);
  return { answer, fault, isStale: false };
}
